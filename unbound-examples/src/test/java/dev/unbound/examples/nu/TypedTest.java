package dev.unbound.examples.nu;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Cli;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simple types of Figure 5, and the spelling of section 3. */
class TypedTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          new n -> new m -> n == m $ Bool $ false
          new n m -> \\x. x == n $ Name -> Bool $ \\x. new n. new m. x == n
          \\x y. x == y $ Name -> Name -> Bool $ \\x. \\y. x == y
          \\p. (snd p, fst p) $ 'a * 'b -> 'b * 'a $ \\p. (snd p, fst p)
          let f x = x + 1 in if f 1 == 2 then pair? f else 1 < 2 $ Bool $ false
          """)
  void hasTypeAndValue(String program, String type, String value) {
    assertEquals(List.of(type, value), Cli.runOn(program, "nu", "--typed").lines());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          \\x. x x $ cannot contain itself
          \\y. new n. n + 1 $ 1:14: error: expected type Int, found Name
          let id x = x in (id 1, id true) $ expected type Int, found Bool
          \\y. (1, 2) == y $ '==' compares names and constants
          new n. n == true $ expected type Name, found Bool
          """)
  void isRefusedOnlyWithTheOption(String program, String message) {
    Cli.runOn(program, "nu", "--typed").assertError(message);
    assertEquals(1, Cli.runOn(program, "nu").lines().size());
  }

  @Test
  void aTypeDoesNotKeepANameInItsScope() {
    Cli.Result result = Cli.runOn("new n -> n", "nu", "--typed");
    assertEquals("Name\n", result.out());
    result.assertError("stuck");
  }
}

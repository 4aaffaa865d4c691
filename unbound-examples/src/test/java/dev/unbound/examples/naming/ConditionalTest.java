package dev.unbound.examples.naming;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Cli;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Example 3.7. */
class ConditionalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          heap x = 1 in if *x then 1 else 2 $ 1
          heap x = 0 in if *x then 1 else 2 $ 2
          heap x = 1, y = 5 in (if *x then 1 else (0; free y)) + *y $ 6
          heap sum = \\n. if *n then *n + *sum (*n + -1) else 0 in *sum 4 $ 10
          let if = \\then else. *then in *if 1 2 $ 1
          \\if. if $ \\if. if
          """)
  void everySemanticsAgrees(String program, String value) {
    for (Semantics semantics : Semantics.values()) {
      assertEquals(value, Cli.runOn(program, "naming", "--semantics", semantics.name()).lastLine());
    }
  }

  @Test
  void aConditionIsAnInteger() {
    Cli.runOn("heap x = 1 in if x then 1 else 2", "naming").assertError("1:18", "put * before it");
  }

  @Test
  void theBoundIsTheSameWhicheverBranchIsTaken() {
    for (int x = 0; x <= 1; x++) {
      String program =
          "heap x = " + x + ", y = 7, z = 8 in if *x then *y + *z + *z else (*z; free y)";
      String value = x == 1 ? "23" : "8";
      assertEquals(
          List.of("effect: {x: read, y: free, z: read}", value),
          Cli.runOn(program, "naming", "--semantics", "effect", "--join", "--show").lines());
      assertEquals(
          List.of("effect: {x: 1, y: ω, z: 2}", value),
          Cli.runOn(program, "naming", "--semantics", "ordinal", "--join", "--show").lines());
    }
  }

  @Test
  void theBoundRefusesWhatTheOtherBranchWouldBreak() {
    String program = "heap x = 1, y = 5 in (if *x then 1 else (0; free y)) + *y";
    Cli.runOn(program, "naming", "--semantics", "effect", "--join")
        .assertError("use after free: y");
    Cli.runOn(program, "naming", "--join").assertError("--semantics effect");
  }
}

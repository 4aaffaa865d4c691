package dev.unbound.examples.necessity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Cli;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pairs of section 3, and {@code let} as the paper's examples write it. */
class PairsAndLetsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          new X:int in {X = 1} (X * X, box 2) $ int * box int $ (1, box 2)
          new X:int in new Y:int in Y. {X = 3} (X * X, box (Y * Y)) $ fresh Y:int. int * box int[Y] $ Y. (9, box (Y * Y))
          (\\p:int × (bool * unit). (fst (snd p), fst p)) (1 + 1, (true, ())) $ bool * int $ (true, 2)
          new X:int in X. if true then (box 1, 2) else (box X, 3) $ fresh X:int. box int[X] * int $ X. (box 1, 2)
          let box u = box (fst (1, 2)) in box (\\fst:int. u) $ box (int -> int) $ box (\\fst1:int. fst (1, 2))
          let box a = box 1 box b = box 2 in box (a + b) end $ box int $ box (1 + 2)
          let box a = box 1 box b = box (a + a) in b end * 5 + 1 $ int $ 11
          let end = 1 in let fst = \\x:int. x in fst end $ int $ 1
          """)
  void hasTypeAndValue(String program, String type, String value) {
    assertEquals(List.of(type, value), Cli.runOn(program, "necessity").lines());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          fst 1 $ expected a pair, found type int
          new X:int in (1, box X) $ the name X escapes
          new X:int * int in 1 $ a name must have a type made of
          let box a = box 1 box b = box 2 end $ expected 'in'
          """)
  void isRefused(String program, String message) {
    Cli.runOn(program, "necessity").assertError(message);
  }
}

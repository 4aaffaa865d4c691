package dev.unbound.examples.necessity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Cli;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Samples;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NecessityTest {
  @TestFactory
  Stream<DynamicTest> samples() {
    return Samples.of("necessity");
  }

  private static void assertValue(String term, String value) {
    String program = "new X:int in new Y:int in " + term;
    assertEquals(value, Cli.runOn(program, "necessity").lastLine());
    SoundnessTest.checkEveryStep(Parser.parse(program));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      textBlock =
          """
          {X = 1} X + ({X = X + 1} X)                 $ 3
          X. {X = 1} box X                            $ X. box X
          box ({X = 1 + 2} X * X)                     $ box ((1 + 2) * (1 + 2))
          box (box ({X = 1} X))                       $ box (box ({X = 1} X))
          box (new Z:int in {Z = 1} {X = Z} X + Z)    $ box (new Z:int in {Z = 1} Z + Z)
          box ({X = 1} new X:int in {X = 2} X)        $ box (new X:int in {X = 2} X)
          let box u = box (\\x:int. X) in box (\\x:int. {X = x} u) $ box (\\x:int. \\x1:int. x)
          Y. (X. box (X * X - 1)) @ Y                 $ Y. box (Y * Y - 1)
          Y. (X. \\u:unit. box X) @ Y                 $ Y. \\u:unit. box Y
          """)
  void namesAreResolvedAtTheirOwnLevel(String term, String value) {
    assertValue(term, value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      textBlock =
          """
          X                                  $ X                                  $ true
          Y                                  $ X                                  $ false
          ({Y = X} Y)                        $ X                                  $ true
          (1 + 2)                            $ (1 + [B])                          $ true
          (1 + 2)                            $ (2 + [B])                          $ false
          (1 + 2)                            $ ([A] * [B])                        $ false
          (\\a:int. \\b:int. a)              $ (\\x:int. \\y:int. x)              $ true
          (\\a:int. \\b:int. a)              $ (\\x:int. \\x:int. x)              $ false
          (\\a:int. a + 1)                   $ (\\x:int. [B])                     $ false
          (\\a:int. X + 1)                   $ (\\x:int. [B])                     $ true
          (\\a:int. \\b:int. b + a)          $ (\\x:int. \\y:int. [A y] + [B x])  $ true
          (\\a:int. \\b:int. b + a)          $ (\\x:int. \\y:int. [A x] + [B y])  $ false
          ((\\b:bool. 1) true)               $ ([F] ([A] : int))                  $ false
          ((\\b:bool. 1) true)               $ ([F] ([A] : bool))                 $ true
          (\\f:int -> int. f (f 1))          $ (\\g:int -> int. g ([A g] : int))  $ true
          ((\\a:int. a) ((\\b:int. b) 1))    $ ((\\x:int. x) ((\\x:int. x) (1 : int) : int)) $ true
          """)
  void patternsMatchUpToRenaming(String code, String pattern, String matches) {
    assertValue("case box %s of box %s => true else false".formatted(code, pattern), matches);
  }

  @Test
  void aHoleIsAbstractedOverItsLocalsInTheOrderListed() {
    assertValue(
        "case box (\\a:int. \\b:int. a - b) of box (\\x:int. \\y:int. [B y x]) =>"
            + " X. Y. B @ X @ Y else X. Y. box 0",
        "X. Y. box (Y - X)");
  }

  @Test
  void aTraceShowsEachStep() {
    assertEquals(
        List.of(
            "box int",
            "new X:int in let box u = box (X + X) in box ({X = 2} u)",
            "let box u = box (X + X) in box ({X = 2} u)",
            "box ({X = 2} X + X)",
            "box (2 + 2)"),
        Cli.runOn("new X:int in let box u = box (X + X) in box ({X = 2} u)", "necessity", "--trace")
            .lines());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fix x:int. x",
        "fix x:int. 1 + x",
        "(fix f:int -> int. \\n:int. f (n * n)) 2",
        "(fix f:box int -> int. \\c:box int. let box u = c in f (box (u + u))) (box 1)"
      })
  void fuelStopsALoopEvenIfItsDataExplodes(String program) {
    Cli.runOn(program, "necessity", "--fuel", "20000").assertError(":1:", "out of fuel");
  }

  @Test
  void deepRecursionNeedsNoStack() {
    String sum = "(fix sum:int -> int. \\n:int. if n == 0 then 0 else n + sum (n - 1)) 50000";
    Expr value = new Evaluator(Parser.parse(sum), Fuel.standard()).finish();
    assertEquals("1250025000", Printer.print(value));
  }
}

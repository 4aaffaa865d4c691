package dev.unbound.examples.nu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.examples.common.Cli;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Samples;
import dev.unbound.examples.common.SizeLimit;
import dev.unbound.examples.common.Source;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

class NuTest {
  private static final String FIX = "let fix f = (\\x. f (x x)) (\\x. f (x x)) in ";

  @TestFactory
  Stream<DynamicTest> samples() {
    return Samples.of("nu");
  }

  @Test
  void namesAreEqualOnlyToThemselves() {
    assertValue("true", "new n. n == n");
    assertValue("false", "new n. (\\x. new n. x == n) n");
    assertValue("false", "new n. n == true");
    assertValue("true", "νn. (λx. x) n == n");
    assertValue("true", "1 + 1 == 2");
  }

  @Test
  void eachUseOfAScopeHasItsOwnName() {
    assertValue("false", "let f = new n. \\k. k n in f (\\a. f (\\b. a == b))");
    assertValue("false", "let p = new n. (\\k. k n, \\x. x == n) in fst p (snd p)");
    assertValue("true", "new n. let p = (\\k. k n, \\x. x == n) in fst p (snd p)");
  }

  @Test
  void theNearestBinderDecidesTheSortOfAWord() {
    assertValue("true", "(\\n. new n. name? n) (1, 2)");
    assertValue("false", "new n. (\\n. name? n) (1, 2)");
    assertValue("\\n. new n1. n == n1", "\\n. (\\x. new n. x == n) n", "--strategy", "full");
  }

  @Test
  void primitivesLookOnlyAtTheOutsideOfAValue() {
    assertValue("true", "pair? (new n. (n, n))");
    assertValue("false", "pair? (\\x. x)");
    assertValue("true", "name? true");
    assertValue("2", "snd (new n. (n, 2))");
    assertValue("1", "(\\x. 1) (new n. n)");
  }

  @Test
  void arithmeticHasTheUsualPrecedence() {
    assertValue("-9", "2 - 3 * 3 - 2");
    assertValue("1", "if -1 < 0 then 1 else 2");
    assertValue("-9223372036854775808", "-9223372036854775808");
  }

  @Test
  void aStuckTermIsShownWithItsReason() {
    assertFault("new n. n", "1:1: error: stuck at `new n. n`", "no value outside");
    assertFault("name? (new n. n)", "1:8", "the whole term is `name? (new n. n)`");
    assertFault("fst (new n. (n, 1))", "stuck at `new n. n`");
    assertFault("new n. n 1", "`n 1`: only a function", "`new n. n 1`");
    assertFault("fst 1", "`fst 1`: 'fst' needs a pair");
    assertFault("(1, 2) == 1", "not functions or pairs");
    assertFault("1 + true", "1:3", "'+' needs two integers");
    assertFault("if 0 then 1 else 2", "'if' needs true or false");
    assertFault("9223372036854775807 + 1", "does not fit in 64 bits");
  }

  @Test
  void aTraceEndsAtTheStuckTerm() {
    Cli.Result result = Cli.runOn("(\\x. x) (new n. n)", "nu", "--trace");
    result.assertError("stuck at `new n. n`");
    assertEquals(
        List.of("start      (\\x. x) (new n. n)", "beta       new n. n"),
        result.out().lines().toList());
  }

  @Test
  void syntaxErrorsHavePositions() {
    assertFault("", "1:1", "expected a term");
    assertFault("(new n. n) == n", "1:15", "'n' is not bound");
    assertFault("let f x = f x in f", "1:11", "'f' is not bound");
    assertFault("(1, 2, 3)", "1:6", "expected ')'");
    assertFault("1 == 1 == true", "1:8", "do not chain");
    assertFault("new true. 1", "1:5", "expected a name");
  }

  @Test
  void fuelCountsSteps() {
    assertValue("false", "new n m. n == m", "--fuel", "3");
    Cli.runOn("new n m. n == m", "nu", "--fuel", "2").assertError("1:1", "out of fuel after 2");
    Cli.runOn("new n m. n == m", "nu", "--fuel", "2", "--trace")
        .assertError("1:1", "out of fuel after 2");
    Cli.runOn("\\y. (y, 1 + 2)", "nu", "--fuel", "0", "--trace", "--strategy", "full")
        .assertError(":1:11: error: out of fuel");
  }

  @Test
  void termsThatGrowForEverRunOutOfFuel() {
    for (String program :
        List.of(
            "(\\x. x x x) (\\x. x x x)",
            FIX + "fix (\\loop k. (new n. \\y. loop (k, n)) 0) 0",
            FIX + "fix (\\loop k. (new n. \\y. loop (k, k)) 0) 0")) {
      Cli.runOn(program, "nu", "--fuel", "100000").assertError("out of fuel");
    }
  }

  @Test
  void aResultThatSharingMadeHugeIsRefused() {
    Expr program =
        Parser.program(new Source("let x = 1 in " + "let x = (x, x) in ".repeat(40) + "x"));
    Expr value = Evaluator.evaluate(program, Strategy.STANDARD, Fuel.standard());
    for (Executable walk :
        List.<Executable>of(
            () -> Printer.print(value, SizeLimit.forResult(1_000)),
            () ->
                Evaluator.evaluate(
                    program, Strategy.FULL, Fuel.standard(), SizeLimit.forResult(1_000)))) {
      assertEquals(
          "the result has more than 1,000 parts, which is the limit",
          assertThrows(ProgramException.class, walk).message());
    }
  }

  @Test
  void anInfiniteNormalFormIsReported() {
    Cli.runOn(FIX + "fix (\\ones. (1, ones))", "nu", "--strategy", "full")
        .assertError("may be infinite");
  }

  @Test
  void deepTermsAreEvaluatedAndLongOnesAreCut() {
    assertValue("true", "new n. ".repeat(20_000) + "n == n");
    Cli.Result result = Cli.runOn("new n. ".repeat(5_000) + "n", "nu");
    result.assertError("stuck at `new n. n`", " ...`");
    assertTrue(result.err().length() < 1_000, result.err());
  }

  private static void assertValue(String expected, String program, String... options) {
    String[] args = Stream.concat(Stream.of("nu"), Stream.of(options)).toArray(String[]::new);
    assertEquals(List.of(expected), Cli.runOn(program, args).lines(), program);
  }

  private static void assertFault(String program, String... parts) {
    Cli.runOn(program, "nu").assertError(parts);
  }
}

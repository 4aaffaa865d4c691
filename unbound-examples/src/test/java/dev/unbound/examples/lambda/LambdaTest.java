package dev.unbound.examples.lambda;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Cli;
import dev.unbound.examples.common.Samples;
import dev.unbound.examples.common.Tokens;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LambdaTest {
  private static List<String> run(String program) {
    return Cli.runOn(program, "lambda").lines();
  }

  @TestFactory
  Stream<DynamicTest> samples() {
    return Samples.of("lambda");
  }

  @Test
  void aLineBreakEndsOnlyAFinishedTerm() {
    assertEquals(List.of("f", "x"), run("f\n  x"));
    assertEquals(List.of("\\x.x", "y"), run("\\\nx\n.\nx\ny"));
    assertEquals(List.of("f (\\x.x y) z", "w"), run("(f \\x.x -- note\n y\n) z\nw"));
    assertEquals(List.of("f x", "y"), run("let a = f\n x\nin\n a\ny"));
    assertEquals(List.of("p q"), run("let a = let b = p in b\n q in a"));
    assertEquals(List.of(), run("-- nothing\n"));
  }

  @Test
  void letIsNestedRedexes() {
    assertEquals(
        Parser.parse("(\\a.(\\a.a b) (f a)) a"), Parser.parse("let a = a; a = f a; in a b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (a b           | 1:5: error: expected ')' to match the '(' at 1:1, found the end
          a b)           | 1:4: error: expected an argument or the end of the line, found ')'
          \\x.           | 1:4: error: expected a term, found the end of the input
          \\.x           | 1:2: error: expected a name, found '.'
          \\x (x)        | 1:4: error: expected '.', found '('
          \\in.x         | 1:2: error: expected a name, found the keyword 'in'
          let a = b      | 1:10: error: expected ';' or 'in' after a definition
          let a = b; (c) | 1:12: error: expected a definition or 'in'
          f 12           | 1:3: error: expected an argument or the end of the line, found '12'
          """)
  void syntaxErrors(String program, String message) {
    Cli.runOn(program, "lambda").assertError(message);
  }

  @Test
  void eachTermHasItsOwnFuel() {
    String twoSteps = "(\\x.x) (\\x.x) a\n";
    assertEquals(List.of("a", "a"), Cli.runOn(twoSteps.repeat(2), "lambda", "--fuel=2").lines());
    Cli.runOn(twoSteps, "lambda", "--fuel=1").assertError("1:1: error: out of fuel after 1 step:");
  }

  @ParameterizedTest
  @EnumSource
  void termsThatGrowForEverRunOutOfFuel(Strategy strategy) {
    String fix = "(\\f.(\\x.f (x x)) (\\x.f (x x)))";
    String doubling = fix + " (\\r.\\x.x (r (f x x))) a";
    for (String term : List.of("(\\x.x x x) (\\x.x x x)", doubling, fix, fix + " (\\f.\\x.f)")) {
      Cli.runOn(term, "lambda", "--fuel=20000", "--strategy=" + strategy)
          .assertError("out of fuel");
    }
  }

  @ParameterizedTest
  @EnumSource
  void deepTermsAreReadReducedAndPrinted(Strategy strategy) {
    int depth = strategy == Strategy.NORMAL ? 100_000 : 20_000;
    StringBuilder binders = new StringBuilder();
    for (int i = 0; i < depth; i++) {
      binders.append("\\x").append(i).append('.');
    }
    String arguments = "f (".repeat(depth) + "f x" + ")".repeat(depth);
    assertEquals(
        List.of(binders + "x0 y", arguments),
        Cli.runOn("(\\a." + binders + "x0 a) y\n" + arguments, "lambda", "--strategy=" + strategy)
            .lines());
  }

  @Test
  void nestingIsAcceptedUpToTheLimitAndNoFurther() {
    String deepest = "(".repeat(Tokens.MAX_DEPTH) + "x" + ")".repeat(Tokens.MAX_DEPTH);
    assertEquals(List.of("x"), run(deepest));
    Cli.runOn("(" + deepest + ")", "lambda").assertError("nested more than 250,000 deep");
  }
}

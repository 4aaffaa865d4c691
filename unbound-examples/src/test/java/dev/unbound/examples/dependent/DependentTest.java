package dev.unbound.examples.dependent;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Cli;
import dev.unbound.examples.common.Samples;
import dev.unbound.examples.common.Source;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DependentTest {
  private static final String PRELUDE =
      "assume A : Type; assume B : Type; assume a : A; assume b : B; assume P : A → Type;\n";

  @TestFactory
  Stream<DynamicTest> samples() {
    return Samples.of("dependent");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (λ(X : Type, x : X). x)(A, a)           | a : A
          (λ(x : Type, x : x). x)(A, a)           | a : A
          (λ(). a)()                              | a : A
          (λ(x : A). λ(a : B). x)(a)              | \\(a1 : B). a : (a : B) -> A
          (λ(X : Type). (A : Type, X) → A)(A)     | (A1 : Type, A) -> A1 : Type
          (A → B) → (A) → (_ : B, A) → (P)(a)     | (A -> B) -> A -> (B, A) -> P(a) : Type
          λ(_ : (λ(X : Type). X)(A)). b           | \\(_ : A). b : (\\(X : Type). X)(A) -> B
          def f : (X : Type, X) → X = λ(Y : Type, y : Y). y | f : (X : Type, X) -> X
          assume p : P(a); def q : P((λ(x : A). x)(a)) = p; q | p : P((\\(x : A). x)(a))
          """)
  void results(String program, String result) {
    assertEquals(result, Cli.runOn(PRELUDE + program, "dependent").lastLine());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (λ(X : Type, x : X). x)(A, b)      | 2:28: error: expected type A, found type B
          (λ(X : Type, x : X). x)(A)         | 2:1: error: expected 2 arguments, found 1
          P(a, a)                            | 2:1: error: expected 1 argument, found 2
          a(b)                               | 2:1: error: expected a function, found type A
          (x : X, X : Type) → X              | 2:6: error: unknown name X
          A → a                              | 2:5: error: expected type Type, found type A
          λ(x : a). x                        | 2:7: error: expected type Type, found type A
          assume c : a                       | 2:12: error: expected type Type, found type A
          def c : a = a                      | 2:9: error: expected type Type, found type A
          def c : A = c                      | 2:13: error: unknown name c
          def a = b                          | 2:1: error: a is already defined
          def f : A → A = λ(x : B). a        | 2:23: error: expected parameter type A, found parameter type B
          def f : A → A → A = λ(x : A, y : A). x | expected type A -> A -> A, found type (x : A, y : A) -> A
          def f(A : Type) : A = a            | 2:23: error: expected type A1, found type A
          (x : A)                            | 2:8: error: expected '->' after a list of parameters
          λ(x). x                            | 2:4: error: expected ':' and the parameter's type
          λ(_ : A). _                        | 2:11: error: expected an expression, found '_'
          """)
  void faults(String program, String message) {
    Cli.runOn(PRELUDE + program, "dependent").assertError(message);
  }

  @Test
  void twoAndTwoIsNotTwo() {
    String program = Source.read(Path.of("../samples/dependent/arithmetic.dep")).text();
    Cli.runOn(program + "def wrong : Eq(Nat, plus(two, two), two) = refl(Nat, two)", "dependent")
        .assertError("expected type Eq(Nat, plus(two, two), two), found type Eq(Nat, two, two)");
  }

  @Test
  void conversionSpendsFuel() {
    String redexes = "(λ(X : Type). X)(".repeat(50) + "A" + ")".repeat(50);
    Cli.runOn(PRELUDE + "def c : " + redexes + " = a", "dependent", "--fuel=100")
        .assertError("2:1: error: out of fuel");
  }

  @Test
  void deepApplications() {
    String term = "f(".repeat(10_000) + "a" + ")".repeat(10_000);
    assertEquals(
        term + " : A", Cli.runOn(PRELUDE + "assume f : A → A;" + term, "dependent").lastLine());
  }
}

package dev.unbound.examples.systemf;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Cli;
import dev.unbound.examples.common.Samples;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemFTest {
  @TestFactory
  Stream<DynamicTest> samples() {
    return Samples.of("systemf");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (Λa. λa:a. a) [Int] 1                   | 1 : Int
          (Λa. λf:a → a. f) [Int]                 | \\f:Int -> Int. f : (Int -> Int) -> Int -> Int
          (λf:∀a. a → a. f [Int] 2) Λb. λx:b. x   | 2 : Int
          λx:Int. x + (1 + 2)                     | \\x:Int. x + 3 : Int -> Int
          9223372036854775807 + 1                 | 9223372036854775808 : Int
          def x = 1; def f = λy:Int. x; let x = 2 in f x | 1 : Int
          type a = Int; (Λa. λx:a. x) [a → a]     | \\x:a -> a. x : (a -> a) -> a -> a
          type A = Int; type B = A; (λx:B. x) 3   | 3 : B
          """)
  void results(String program, String result) {
    assertEquals(result, Cli.runOn(program, "systemf").lastLine());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (λx:Int. x) x                 | 1:13: error: unknown variable x
          Λa. a                         | 1:5: error: unknown variable a
          λx:(∀a. a) → a. x             | 1:14: error: unknown type a
          (Λa. 1) [b]                   | 1:10: error: unknown type b
          def x : T = 1                 | 1:9: error: unknown type T
          type T = T → T                | 1:10: error: unknown type T
          def f : Int → Int = f         | 1:21: error: unknown variable f
          1 2                           | 1:1: error: expected a function, found type Int
          (Λa. λx:a. x) 1               | give it a type first
          1 [Int]                       | 1:1: error: expected a forall type before [, found type Int
          1 + λx:Int. x                 | 1:5: error: expected type Int, found type Int -> Int
          type a = Int; Λa. λx:a. x + 1 | 1:25: error: expected type Int, found type a
          def k : ∀a b. a → a = Λa b. λx:b. x | expected type forall a. forall b. a -> a, found
          def x = 1; def x = 2          | 1:12: error: x is already defined
          type T = Int; type T = Int    | 1:15: error: T is already defined
          λx. x                         | 1:3: error: expected ':' and the parameter's type
          def x = 1 def y = 2           | 1:11: error: expected ';', found the keyword 'def'
          """)
  void faults(String program, String message) {
    Cli.runOn(program, "systemf").assertError(message);
  }

  @Test
  void evaluationAndComparisonSpendFuel() {
    String twice = "def t = Λa. λf:a → a. λx:a. f (f x);\n";
    Cli.runOn(twice + "t [Int → Int] (t [Int]) (λi:Int. i + i) 1", "systemf", "--fuel=50")
        .assertError("2:1: error: out of fuel");
    StringBuilder towers = new StringBuilder("type A0 = Int; type B0 = Int;");
    for (int i = 0; i < 60; i++) {
      towers.append("type A%d = A%2$d → A%2$d; type B%1$d = B%2$d → B%2$d;".formatted(i + 1, i));
    }
    String program = towers + "λx:A60. (λy:B60. y) x";
    Cli.runOn(program, "systemf", "--fuel=50").assertError("out of fuel");
    // Shared parts are compared once, though the types unfold to 2^60 nodes.
    assertEquals(
        "\\x:A60. x : A60 -> B60", Cli.runOn(program, "systemf", "--fuel=100000").lastLine());
  }

  @Test
  void deepBindersOfBothSorts() {
    int depth = 10_000;
    String program = "(Λa. λx:a. ".repeat(depth) + "x" + ") [Int] 1".repeat(depth);
    assertEquals("1 : Int", Cli.runOn(program, "systemf").lastLine());
  }
}

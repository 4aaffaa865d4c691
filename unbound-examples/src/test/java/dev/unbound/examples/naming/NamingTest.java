package dev.unbound.examples.naming;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Cli;
import dev.unbound.examples.common.Samples;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NamingTest {
  @TestFactory
  Stream<DynamicTest> samples() {
    return Samples.of("naming");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *f *x y                  | ((*f) (*x)) y
          f x + g y + 1            | ((f x) + (g y)) + 1
          a + b; free c; free *d e | ((a + b); free c); free ((*d) e)
          λx y. *x; free x         | \\x. (\\y. ((*x); free x))
          let x = x in *x; free y  | (\\x. ((*x; free y); free x)) x
          """)
  void operatorsBindFromReadingToLambda(String plain, String bracketed) {
    assertEquals(Parser.parse(bracketed), Parser.parse(plain));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (\\x. \\y. *x + *y) 1                  | \\y. *x + *y
          (\\x. (\\p. \\x. **p + *x) x) 1        | \\x. **p + *x
          heap x = 1 in (\\x. x) 2               | x1
          let x = 1 in let x = *x + 1 in *x      | 2
          let x = 1 in x                         | x
          9223372036854775807 + 1 + -2           | 9223372036854775806
          let f = \\x. *x; free x in *f 1 + *f 2 | 3
          """)
  void everySemanticsPrintsTheSameValue(String program, String value) {
    for (Semantics semantics : Semantics.values()) {
      assertEquals(
          List.of(value), Cli.runOn(program, "naming", "--semantics", semantics.name()).lines());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          \\x. *y                                  # 1:6: error: y is not bound
          let x = 1 in x + 1                       # 1:14: error: expected an integer, found the name x; put * before it
          1 2                                      # 1:1: error: expected a function, found the integer 1
          *(\\x. x)                                # 1:3: error: expected a name, found a function
          1; free 2                                # 1:9: error: expected a name, found the integer 2
          heap x = 1 in (1; free x) + (*x; free x) # 1:30: error: use after free: x was freed at 1:19
          heap x = 1 in 1; free x; free x          # 1:26: error: double free: x was already freed at 1:18
          heap x = 1 + 1 in x                      # 1:10: error: a heap holds only values
          heap x = 1, x = 2 in x                   # 1:13: error: x is bound twice
          let x = 1 || x = 2 in x                  # 1:14: error: x is bound twice
          let affine x = 1 in *x                   # 1:5: error: let frees its name
          1; 2                                     # 1:4: error: expected 'free'
          2 - 1                                    # 1:3: error: there is no subtraction
          (\\x. *x *x) (\\x. *x *x)                # out of fuel after 500 steps
          """)
  void everySemanticsReportsTheSameFault(String program, String message) {
    for (Semantics semantics : Semantics.values()) {
      Cli.runOn(program, "naming", "--fuel", "500", "--semantics", semantics.name())
          .assertError(message);
    }
  }

  @Test
  void theHeapSemanticsRefusesAffineNames() {
    Cli.runOn("heap affine x = 1 in *x", "naming").assertError("an affine name is defined only");
    Cli.runOn("heap f = \\affine x. 1 in 2", "naming").assertError("1:10", "--semantics ordinal");
  }

  @ParameterizedTest
  @EnumSource(Semantics.class)
  void deepProgramsRun(Semantics semantics) {
    String program = "let x = 0 in " + "let x = *x + 1 in ".repeat(2_000) + "*x";
    assertEquals("2000", Cli.runOn(program, "naming", "--semantics", semantics.name()).lastLine());
  }
}

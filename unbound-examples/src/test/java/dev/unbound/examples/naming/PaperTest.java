package dev.unbound.examples.naming;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unbound.Name;
import dev.unbound.examples.common.Cli;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.ProgramException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The worked examples of the paper, under their numbers there. */
class PaperTest {
  private static List<String> shown(String semantics, String program) {
    return Cli.runOn(program, "naming", "--show", "--semantics", semantics).lines();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2.1 | heap x = 4 in *x                                      | 4 | {x = 4}        | {x: read}
          2.2 | (\\x. x) (1 + 2)                                      | x | {x = 3}        | {}
          3.2 | (\\x. *x) (1 + 2)                                     | 3 | {x = 3}        | {x: read}
          2.3 | (\\x. *x; free x) (1 + 2)                             | 3 | {}             | {x: free}
          2.4 | heap x = 4 in (\\y. *x) (1 + 1)                       | 4 | {x = 4, y = 2} | {x: read}
          2.5 | heap x = 1 in *x + (1; free x)                        | 2 | {}             | {x: free}
          2.5 | heap x = 1, y = 2 in (*x; free x) + (*y; free y)      | 3 | {}             | {x: free, y: free}
          2.5 | heap x = 1, y = 2 in (*y; free y) + (*x; free x)      | 3 | {}             | {x: free, y: free}
          3.3 | heap x = y, y = x in **x                              | x | {x = y, y = x} | {x: read, y: read}
          3.5 | let x = 1 + 2 in *x                                   | 3 | {}             | {x: free}
          3.6 | heap x = 1, y = 2 in 5; free x; free y                | 5 | {}             | {x: free, y: free}
          3.6 | heap x = 1, y = 2 in 5; free y; free x                | 5 | {}             | {x: free, y: free}
          4.3 | heap y = 2 in (*y + 1) + (*y + 1)                     | 6 | {y = 2}        | {y: read}
          4.3 | heap y = 2 in let x = *y + 1 in *x + *x               | 6 | {y = 2}        | {y: read, x: free}
          4.4 | heap y = 2, z = 3 in let x = 0; free z in *y          | 2 | {y = 2}        | {y: read, z: free, x: free}
          4.4 | heap y = 2, z = 3 in *y                               | 2 | {y = 2, z = 3} | {y: read}
          """)
  void succeeds(String example, String program, String value, String heap, String effect) {
    assertEquals(List.of("heap: " + heap, value), shown("heap", program), example);
    assertEquals(List.of("effect: " + effect, value), shown("effect", program), example);
    assertEquals(value, shown("clairvoyant", program).get(2), example);
  }

  @ParameterizedTest
  @EnumSource(Semantics.class)
  void readsAfterAFreeFail(Semantics semantics) {
    for (String program :
        List.of(
            "heap x = 4 in (\\y. *x) (0; free x)", // Example 2.4
            "heap x = 1 in (1; free x) + *x", // Example 2.5
            "*((\\x. x; free x) 4)")) { // section 3.2
      Cli.runOn(program, "naming", "--semantics", semantics.name())
          .assertError("use after free: x was freed");
    }
  }

  /** Example 5.2. */
  @Test
  void aClairvoyantHeapMustKnowTheArgument() {
    Expr term = Parser.parse("(\\x. *x + 1) 3");
    Name<Expr> x = Name.fresh(Expr.class, "x");
    Function<String, Expr> foreseeing =
        value ->
            new ClairvoyantSemantics(
                    Map.of(x, Parser.parse(value)), new Run(Fuel.standard(), List.of(x)))
                .derive(term);

    assertEquals(Parser.parse("4"), foreseeing.apply("3"));
    assertEquals(
        "the clairvoyant heap binds x to 2, but the argument is 3",
        assertThrows(ProgramException.class, () -> foreseeing.apply("2")).message());
    assertEquals(
        List.of("clairvoyant heap: {x = 3}", "transformation: [x := 3, rd x]", "4"),
        shown("clairvoyant", "(\\x. *x + 1) 3"));
  }

  /** Section 3.5. */
  @Test
  void anAffineNameIsReadAtMostOnceAndNeverFreed() {
    assertEquals(List.of("effect: {x: ω}", "1"), shown("ordinal", "heap affine x = 1 in *x"));
    assertEquals(List.of("effect: {}", "2"), shown("ordinal", "(\\affine x. 2) 1"));
    Cli.runOn("heap affine x = 1 in 0; free x", "naming", "--semantics", "ordinal")
        .assertError("1:25", "x is affine, so it cannot be freed");
    Cli.runOn("heap affine x = 1 in let a = *x || b = *x in 0", "naming", "--semantics", "ordinal")
        .assertError("race: the affine name x is read here and read at 1:30");
  }
}

package dev.unbound.benchmarks.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckersTest {
  @Test
  void bothGiveEachDefinitionItsMostGeneralType() {
    String expected =
        "(int * ((int * int) * (((t0 -> t0) -> (t0 -> t0)) * (((t1 * t2) -> (t2 * t1))"
            + " * (((t3 -> t4) -> ((t5 -> t3) -> (t5 -> t4))) * ((t6 -> t6) * int))))))";
    Code program = Programs.of(600);
    assertEquals(expected, new WithCells().typeOf(program));
    assertEquals(expected, new WithUnifier().typeOf(program));
  }

  @Test
  void neitherGeneralisesAParametersTypeOrAcceptsACycle() {
    Name<Code> x = Name.of(Code.class, "x");
    Name<Code> y = Name.of(Code.class, "y");
    Code first = new Code.Part(true, new Code.Var(x));
    Code inner = new Code.Let(Bind.of(new Pair<>(y, new Embed<>(first)), new Code.Var(y)));
    Code omega = new Code.Lam(Bind.of(x, new Code.App(new Code.Var(x), new Code.Var(x))));
    for (Checker<?, ?> checker : List.of(new WithCells(), new WithUnifier())) {
      assertEquals("((t0 * t1) -> t0)", checker.typeOf(new Code.Lam(Bind.of(x, inner))));
      assertThrows(IllegalArgumentException.class, () -> checker.typeOf(omega));
    }
  }
}

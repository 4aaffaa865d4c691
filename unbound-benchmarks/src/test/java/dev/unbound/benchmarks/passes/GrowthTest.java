package dev.unbound.benchmarks.passes;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.unbound.Terms;
import dev.unbound.benchmarks.passes.Expr.Let;
import dev.unbound.benchmarks.passes.Expr.Lit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Counts bytes, not time, so a busy machine changes nothing. -Dgrowth.size sets the small size. */
class GrowthTest {
  private static final int SIZE = Integer.getInteger("growth.size", 300);
  private static final double LIMIT = 14;

  @TestFactory
  Stream<DynamicTest> passesAreNearLinear() {
    return Cells.each(
        (pass, shape) -> assertNearLinear(pass + " " + shape, Growth.of(pass, shape, SIZE)));
  }

  @TestFactory
  Stream<DynamicTest> idiomsAreNearLinear() {
    return Stream.of(Idiom.values())
        .flatMap(idiom -> idiom.nests().stream().map(nest -> test(idiom, nest)));
  }

  @Test
  void aQuadraticPassIsOverTheLimit() {
    UnaryOperator<Expr> measureEachLet =
        program ->
            new Lit(
                Terms.subterms(Expr.class, program)
                    .filter(Let.class::isInstance)
                    .mapToInt(let -> Terms.subterms(Expr.class, let).toList().size())
                    .sum());
    Growth growth = Growth.of(Nest.NEAR::of, measureEachLet, 30);
    assertTrue(growth.ratio() > LIMIT, growth.toString());
  }

  private static DynamicTest test(Idiom idiom, Nest nest) {
    String row = idiom + " " + nest;
    return dynamicTest(row, () -> assertNearLinear(row, Growth.of(nest::of, idiom::apply, SIZE)));
  }

  private static void assertNearLinear(String row, Growth growth) {
    assertTrue(
        growth.ratio() <= LIMIT, () -> "%s grows %.1fx: %s".formatted(row, growth.ratio(), growth));
  }
}

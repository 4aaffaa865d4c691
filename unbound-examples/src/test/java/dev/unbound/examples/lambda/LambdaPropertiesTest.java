package dev.unbound.examples.lambda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.lambda.Expr.App;
import dev.unbound.examples.lambda.Expr.Lam;
import dev.unbound.jqwik.SyntaxChecks;
import java.util.function.Function;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@StatisticsReport(onFailureOnly = true)
class LambdaPropertiesTest {
  private static boolean hasRedex(Expr term) {
    return Terms.subterms(App.class, term).anyMatch(app -> app.function() instanceof Lam);
  }

  private static boolean normalisesSoon(Expr term) {
    try {
      NormalOrder.normalise(term, new Fuel(200));
      return true;
    } catch (Fuel.Exhausted e) {
      return false;
    }
  }

  @Property(seed = "1")
  void printingRoundTrips(@ForAll Expr term) {
    SyntaxChecks.roundTrips(term, Printer::print, Parser::parse);
  }

  @Property(seed = "2")
  void theStrategiesAgree(@ForAll Expr term) {
    Assume.that(normalisesSoon(term));
    Expr normal = NormalOrder.normalise(term, Fuel.standard());
    assertFalse(hasRedex(normal));
    assertEquals(normal, Nbe.normalise(term, Fuel.standard()));
    assertEquals(
        ParallelReduction.normalise(normal, Fuel.standard()),
        ParallelReduction.normalise(term, Fuel.standard()));
    Statistics.collect(hasRedex(term));
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 30));
  }

  @Property(seed = "3", tries = 300)
  void namesDoNotMatter(@ForAll Expr term, @ForAll Strategy strategy) {
    Assume.that(normalisesSoon(term));
    Function<Expr, Expr> normalise = e -> strategy.normalise(e, Fuel.standard());
    SyntaxChecks.respectsAlphaEquivalence(term, normalise);
    SyntaxChecks.commutesWithRenaming(term, normalise);
    SyntaxChecks.addsNoFreeName(term, normalise);
  }
}

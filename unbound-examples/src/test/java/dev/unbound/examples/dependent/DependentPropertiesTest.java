package dev.unbound.examples.dependent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Generated;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.jqwik.SyntaxArbitrary;
import dev.unbound.jqwik.SyntaxChecks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@StatisticsReport(onFailureOnly = true)
class DependentPropertiesTest {
  @Provide
  SyntaxArbitrary<Expr> terms() {
    return Generated.syntax(Expr.class);
  }

  @Provide
  Arbitrary<Expr> wellTyped() {
    return terms().closed().withMaxSize(12).filter(term -> typeOf(term).isPresent());
  }

  /** Chance alone seldom makes a well-typed redex, so each term is passed through an identity. */
  @Provide
  Arbitrary<Expr> redexes() {
    Expr identity = Parser.parse("λ(A : Type, x : A). x");
    return wellTyped()
        .map(term -> new Expr.App(identity, List.of(typeOf(term).orElseThrow(), term), term.at()));
  }

  private static Evaluator evaluator() {
    return new Evaluator(Map.of(), Fuel.standard());
  }

  private static Optional<Expr> typeOf(Expr term) {
    try {
      return Optional.of(new Checker(Map.of(), evaluator()).infer(term));
    } catch (ProgramException e) {
      return Optional.empty();
    }
  }

  @Property(seed = "1")
  void printingRoundTrips(@ForAll("terms") Expr term) {
    SyntaxChecks.roundTrips(term, Printer::print, Parser::parse);
  }

  @Property(seed = "2", tries = 300)
  void normalisingKeepsTheType(@ForAll("redexes") Expr term) {
    Expr normal = evaluator().normalise(term);
    assertTrue(evaluator().convertible(typeOf(term).orElseThrow(), typeOf(normal).orElseThrow()));
    SyntaxChecks.respectsAlphaEquivalence(term, e -> typeOf(e).orElseThrow());
    SyntaxChecks.addsNoFreeName(term, e -> typeOf(e).orElseThrow());
  }

  @Property(seed = "3", tries = 500)
  void conversionIsEqualityOfNormalForms(@ForAll("redexes") Expr a, @ForAll("wellTyped") Expr b) {
    Expr normal = evaluator().normalise(a);
    assertTrue(evaluator().convertible(a, normal));
    boolean same = normal.equals(evaluator().normalise(b));
    assertEquals(same, evaluator().convertible(a, b));
    Statistics.collect(same);
    Statistics.coverage(coverage -> coverage.check(false).percentage(share -> share > 30));
  }
}

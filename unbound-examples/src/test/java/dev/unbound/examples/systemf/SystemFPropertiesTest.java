package dev.unbound.examples.systemf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Generated;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.jqwik.SyntaxArbitrary;
import dev.unbound.jqwik.SyntaxChecks;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@StatisticsReport(onFailureOnly = true)
class SystemFPropertiesTest {
  @Provide
  SyntaxArbitrary<Expr> terms() {
    return Generated.syntax(Expr.class)
        .withLeaf(BigInteger.class, Arbitraries.bigIntegers().greaterOrEqual(BigInteger.ZERO));
  }

  @Provide
  Arbitrary<Expr> wellTyped() {
    return terms().closed().withMaxSize(16).filter(term -> typeOf(term).isPresent());
  }

  private static Optional<Type> typeOf(Expr term) {
    try {
      return Optional.of(new Checker(Checker.Context.empty(), Fuel.standard()).infer(term));
    } catch (ProgramException e) {
      return Optional.empty();
    }
  }

  private static Expr normalise(Expr term) {
    return new Evaluator(Map.of(), Fuel.standard()).normalise(term);
  }

  @Property(seed = "1")
  void printingRoundTrips(@ForAll("terms") Expr term) {
    SyntaxChecks.roundTrips(term, Printer::print, Parser::parse);
  }

  @Property(seed = "2")
  void evaluationKeepsTheTypeAndReachesAValue(@ForAll("wellTyped") Expr term) {
    Type type = typeOf(term).orElseThrow();
    Expr value = normalise(term);
    assertEquals(Optional.of(type), typeOf(value));
    if (type instanceof Type.Int) {
      assertInstanceOf(Expr.Literal.class, value);
    }
    Statistics.collect(value.equals(term));
    Statistics.coverage(coverage -> coverage.check(false).percentage(share -> share > 20));
  }

  @Property(seed = "3", tries = 300)
  void namesDoNotMatter(@ForAll("wellTyped") Expr term) {
    SyntaxChecks.respectsAlphaEquivalence(term, e -> typeOf(e).orElseThrow());
    SyntaxChecks.respectsAlphaEquivalence(term, SystemFPropertiesTest::normalise);
    SyntaxChecks.addsNoFreeName(term, SystemFPropertiesTest::normalise);
    SyntaxChecks.roundTrips(typeOf(term).orElseThrow(), Printer::print, Parser::parseType);
  }
}

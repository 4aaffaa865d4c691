package dev.unbound.examples.necessity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.Rebind;
import dev.unbound.Terms;
import dev.unbound.examples.common.Generated;
import dev.unbound.examples.necessity.Expr.Case;
import dev.unbound.examples.necessity.Expr.New;
import dev.unbound.jqwik.SyntaxArbitraries;
import dev.unbound.jqwik.SyntaxChecks;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@StatisticsReport(onFailureOnly = true)
class SyntaxTest {
  /** The parser makes flat supports, and the printer writes any support as a flat one. */
  private static <T> T flattened(T syntax) {
    return Terms.rewrite(Support.class, support -> Support.of(support.members()), syntax);
  }

  /** A {@link Rebind} lets a nested pattern see an outer one's locals, and the parser does not. */
  private static boolean keepsLocalsToTheirPattern(Case match) {
    return Terms.freeNames(Pattern.class, match).isEmpty();
  }

  @Provide
  Arbitrary<Expr> terms() {
    return Generated.syntax(Expr.class)
        .closed()
        .withMaxSize(40)
        .withWeight(New.class, 3)
        .withWeight(Case.class, 3)
        .withWeight(Pattern.class, 4)
        .withWeight(Pattern.Hole.class, 1)
        .withWeight(Pattern.Exactly.class, 1)
        .withTexts("x", "X", "x1", "box", "fresh", "fst", "end")
        .withConstraint(Case.class, SyntaxTest::keepsLocalsToTheirPattern)
        .map(SyntaxTest::flattened);
  }

  @Provide
  Arbitrary<Type> types() {
    return SyntaxArbitraries.of(Type.class).closed().withMaxSize(12).map(SyntaxTest::flattened);
  }

  @Property(seed = "1", tries = 1000)
  void termsRoundTrip(@ForAll("terms") Expr term) {
    SyntaxChecks.roundTrips(term, Printer::print, Parser::parse);

    Stream.concat(Terms.subterms(Expr.class, term), Terms.subterms(Pattern.class, term))
        .map(Object::getClass)
        .distinct()
        .forEach(Statistics::collect);
    Statistics.coverage(
        cases ->
            Stream.of(Expr.class, Pattern.class)
                .flatMap(family -> Stream.of(family.getPermittedSubclasses()))
                .forEach(kind -> cases.check(kind).count(n -> n >= 3)));
  }

  @Property(seed = "2", tries = 300)
  void typesRoundTrip(@ForAll("types") Type type) {
    SyntaxChecks.roundTrips(type, TypePrinter::print, Parser::parseType);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 - 2 - 3 * 4 < -5                       | ((1 - 2) - (3 * 4)) < (-5)
          Λp. λc:□int[p] → int. c -1               | /\\q. \\d:(box int[q]) -> int. (d - 1)
          new X:int in \\f:int. f [X] f @ X f      | new X:int in \\f:int. (((f [X]) f) @ X) f
          new X:int in X. {X = 1} X + X            | new Y:int in (Y. ({Y = 1} (Y + Y)))
          new X:int in \\X:int. X                  | new X:int in \\y:int. y
          let x : int = 1 in x                     | (\\x:int. x) 1
          """)
  void readsAs(String plain, String explicit) {
    assertEquals(Parser.parse(explicit), Parser.parse(plain));
  }
}

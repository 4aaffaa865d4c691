package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Rec;
import dev.unbound.Terms;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Parameters that have no provider method, and {@code @Closed} on those that have one. */
class ParametersTest {
  @Property(seed = "1", tries = 200)
  void syntaxHasOnlyTheDefaultFreeNames(@ForAll Expr e) {
    Terms.freeNames(Expr.class, e).forEach(name -> assertTrue("xyz".contains(name.text())));
    Terms.freeNames(Type.class, e).forEach(name -> assertTrue("abc".contains(name.text())));
  }

  @Property(seed = "1", tries = 100)
  void closedHasNoFreeNames(
      @ForAll @Closed Expr e,
      @ForAll @Closed Expr.Lam lambda,
      @ForAll @Closed Bind<Rec<Expr.Def>, Type> bind,
      @ForAll("small") @Closed Expr provided,
      @ForAll("mapped") @Closed Expr filtered) {
    assertEquals(Set.of(), Terms.freeNames(List.of(e, lambda, bind, provided, filtered)));
  }

  @Property(seed = "1", tries = 10)
  void closedReachesElements(@ForAll List<@Closed Expr> terms) {
    assertEquals(Set.of(), Terms.freeNames(terms));
  }

  @Property(seed = "1", tries = 20)
  void namesHaveTheirSort(@ForAll Name<Type> name) {
    assertEquals(Name.of(Type.class, name.text()), name);
  }

  @Property(seed = "1", tries = 50)
  void theIdentityPassesTheChecks(@ForAll Expr e) {
    SyntaxChecks.respectsAlphaEquivalence(e, term -> term);
    SyntaxChecks.commutesWithRenaming(e, term -> term);
    SyntaxChecks.addsNoFreeName(e, term -> term);
  }

  @Provide
  Arbitrary<Expr> small() {
    return SyntaxArbitraries.of(Expr.class).withMaxSize(5);
  }

  @Provide
  Arbitrary<Expr> mapped() {
    return small().map(e -> new Expr.App(e, e));
  }
}

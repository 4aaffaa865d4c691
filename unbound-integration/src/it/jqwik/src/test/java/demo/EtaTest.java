package demo;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.jqwik.Closed;
import dev.unbound.jqwik.SyntaxArbitraries;
import dev.unbound.jqwik.SyntaxChecks;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class EtaTest {
  @Property(seed = "1")
  void etaTreatsNamesProperly(@ForAll Expr e) {
    SyntaxChecks.respectsAlphaEquivalence(e, Eta::reduce);
    SyntaxChecks.commutesWithRenaming(e, Eta::reduce);
    SyntaxChecks.addsNoFreeName(e, Eta::reduce);
  }

  @Property(seed = "1")
  boolean closedTermsStayClosed(@ForAll @Closed Expr e) {
    return Terms.freeNames(Eta.reduce(e)).isEmpty();
  }

  @Provide
  Arbitrary<Expr> programs() {
    return SyntaxArbitraries.of(Expr.class)
        .withFreeNames(List.of(Name.of(Expr.class, "succ")))
        .withMaxSize(60)
        .withWeight(Expr.App.class, 2)
        .withLeaf(int.class, Arbitraries.integers().between(0, 9));
  }

  @Property(seed = "1")
  boolean onePassIsEnough(@ForAll("programs") Expr e) {
    return Eta.reduce(Eta.reduce(e)).equals(Eta.reduce(e));
  }
}

package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Name;
import dev.unbound.Patterns;
import dev.unbound.Rec;
import dev.unbound.ScopeTree;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Example;
import net.jqwik.api.Shrinkable;

class ScopedConstraintTest {
  private static final SyntaxArbitrary<Expr> EXPRS =
      SyntaxArbitraries.of(Expr.class).closed().withLeaf(int.class, Arbitraries.just(0));

  /** A variable may refer only to the outermost binder that it sees. */
  private static final SyntaxArbitrary<Expr> OUTERMOST =
      EXPRS.withScopedConstraint(
          Expr.Var.class, (v, patterns) -> binders(patterns).indexOf(v.name()) == 0);

  private static List<Name<?>> binders(List<Object> patterns) {
    return patterns.stream().flatMap(pattern -> Patterns.binders(pattern).stream()).toList();
  }

  /** The same, by the core's own account of scope. */
  private static boolean usesOnlyTheOutermost(Expr term) {
    return ScopeTree.of(Expr.class, term)
        .nodes()
        .allMatch(node -> !(node.term() instanceof Expr.Var v) || v.name().equals(outermost(node)));
  }

  private static Name<?> outermost(ScopeTree.Node<Expr> node) {
    Name<?> above = node.parent().map(ScopedConstraintTest::outermost).orElse(null);
    return above != null || node.binders().isEmpty() ? above : node.binders().get(0);
  }

  @Example
  void enumerationKeepsJustTheTermsThatMeetIt() {
    List<Expr> all = EXPRS.withMaxSize(5).enumerate().toList();
    List<Expr> kept = OUTERMOST.withMaxSize(5).enumerate().toList();
    assertEquals(all.stream().filter(ScopedConstraintTest::usesOnlyTheOutermost).toList(), kept);
    assertTrue(kept.size() < all.size());
  }

  @Example
  void itHoldsInRandomTermsAndWhileTheyShrink() {
    List<Expr> terms = Samples.of(OUTERMOST, 150, 1);
    terms.forEach(e -> assertTrue(usesOnlyTheOutermost(e), e::toString));
    long recursive =
        Terms.subterms(Expr.LetRec.class, terms)
            .flatMap(let -> let.scope().unbind().pattern().pattern().stream())
            .filter(def -> Terms.occursFree(def.name(), def.value().term()))
            .count();
    assertTrue(recursive > 3, recursive + " recursive definitions");
    for (Shrinkable<Expr> term : Samples.shrinkables(OUTERMOST.withMaxSize(12), 15, 1)) {
      term.shrink().forEach(next -> assertTrue(usesOnlyTheOutermost(next.value())));
    }
  }

  @Example
  void eachNodeGetsBuiltPatternsForAllItsFreeNames() {
    Set<Class<?>> kinds = new HashSet<>();
    BiPredicate<Object, List<Object>> covered =
        (node, patterns) -> {
          patterns.forEach(pattern -> kinds.add(pattern.getClass()));
          assertTrue(binders(patterns).containsAll(Terms.freeNames(node)), node::toString);
          return true;
        };
    Samples.of(EXPRS.withScopedConstraint(Expr.class, covered), 60, 1);
    Samples.of(Zoo.terms().closed().withScopedConstraint(Zoo.class, covered), 60, 1);
    assertTrue(kinds.containsAll(Set.of(Rec.class, Telescope.class, Name.class)), kinds::toString);
  }

  @Example
  void aSecondOneReplacesTheFirstButNotAPlainOne() {
    SyntaxArbitrary<Expr> terms =
        EXPRS
            .withLeaf(int.class, Arbitraries.of(0, 1, 2, 3))
            .withConstraint(Expr.Lit.class, lit -> lit.value() != 0)
            .withConstraint(Expr.Lit.class, lit -> lit.value() != 1)
            .withScopedConstraint(Expr.Lit.class, (lit, patterns) -> lit.value() != 2)
            .withScopedConstraint(Expr.Lit.class, (lit, patterns) -> lit.value() != 3);
    assertEquals(
        List.of(new Expr.Lit(0), new Expr.Lit(2)), terms.withMaxSize(1).enumerate().toList());
  }
}

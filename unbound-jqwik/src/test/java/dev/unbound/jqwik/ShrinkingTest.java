package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Patterns;
import dev.unbound.Terms;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.jqwik.api.Example;
import net.jqwik.api.Shrinkable;

class ShrinkingTest {
  @Example
  void everyCandidateIsSmallerAndClosed() {
    int candidates = 0;
    for (Shrinkable<Zoo> term : Samples.shrinkables(Zoo.terms().closed().withMaxSize(14), 25, 1)) {
      // Straight from the repair, so that no later filter can hide a fault in it.
      Sample sample = (Sample) term.asGeneric();
      for (Draft draft :
          new Edits(sample.grammar)
              .of(sample.draft)
              .flatMap(edited -> Repair.all(sample.grammar, edited, Scope.EMPTY))
              .toList()) {
        assertEquals(Set.of(), Terms.freeNames(draft.value));
        candidates++;
      }
      term.shrink().forEach(next -> assertTrue(next.distance().compareTo(term.distance()) < 0));
    }
    assertTrue(candidates > 500, candidates + " candidates");
  }

  /** The smallest terms that the first few with some property shrink to. */
  private static Set<Expr> minima(SyntaxArbitrary<Expr> terms, Predicate<Expr> property) {
    return terms.generator(1000).stream(new Random(1))
        .filter(term -> property.test(term.value()))
        .limit(10)
        .map(term -> Hunt.shrink(term, e -> assertFalse(property.test(e))))
        .collect(Collectors.toSet());
  }

  @Example
  void subtermsTakeOverAndLeavesShrink() {
    assertEquals(
        Set.of(new Expr.Lit(5)),
        minima(
            SyntaxArbitraries.of(Expr.class),
            e -> Terms.subterms(Expr.Lit.class, e).anyMatch(lit -> lit.value() >= 5)));
  }

  @Example
  void allBindersGoButTheOneThatIsNeeded() {
    Name<Type> a = Name.of(Type.class, "a");
    Expr zero = new Expr.Lit(0);
    Set<Expr> minima =
        minima(
            SyntaxArbitraries.of(Expr.class).closed().withWeight(Type.All.class, 0),
            e -> Terms.subterms(Type.TVar.class, e).findAny().isPresent());
    assertEquals(Set.of(new Expr.TLam(Bind.of(a, new Expr.TApp(zero, new Type.TVar(a))))), minima);
  }

  @Example
  void constraintsHoldThroughout() {
    SyntaxArbitrary<Expr> terms =
        SyntaxArbitraries.of(Expr.class)
            .withConstraint(Expr.Match.class, match -> match.branches().size() >= 2)
            .withConstraint(Expr.Pat.class, pat -> !Patterns.binders(pat).isEmpty());
    Set<Expr> minima =
        minima(terms, e -> Terms.subterms(Expr.Match.class, e).findAny().isPresent());
    for (Expr.Match match :
        Terms.subterms(Expr.Match.class, List.of(List.copyOf(minima), Samples.of(terms, 50, 1)))
            .toList()) {
      assertTrue(match.branches().size() >= 2, match::toString);
      match.branches().forEach(branch -> assertTrue(branch.arity() > 0, match::toString));
    }
    minima.forEach(e -> assertEquals(6, Samples.nodes(e).size(), e::toString));
  }

  @Example
  void listsAreShortened() {
    Expr zero = new Expr.Lit(0);
    Bind<Expr.Pat, Expr> branch = Bind.of(new Expr.Pat.Wild(), zero);
    assertEquals(
        Set.of(new Expr.Match(zero, List.of(branch, branch))),
        minima(
            SyntaxArbitraries.of(Expr.class).closed(),
            e -> Terms.subterms(Expr.Match.class, e).anyMatch(m -> m.branches().size() >= 2)));
  }
}

package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Alt;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.NoBody;
import dev.unbound.Pair;
import dev.unbound.Patterns;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.Syntax;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.Variable;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.Example;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;

/** Or-patterns: the laws, and how they are generated, shrunk and listed. */
@PropertyDefaults(tries = 100)
@AddLifecycleHook(value = FixedSeed.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
class AltTest implements SyntaxContract<AltTest.Term> {
  @Syntax
  sealed interface Term {}

  @Variable
  record Var(Name<Term> name) implements Term {}

  record Unit() implements Term {}

  record Case(Bind<Pat, Term> branch) implements Term {}

  record Knot(Bind<Rec<Pat>, Term> scope) implements Term {}

  record Fields(Bind<Telescope<Pat>, NoBody> fields) implements Term {}

  @Syntax
  sealed interface Pat {}

  record Wild() implements Pat {}

  record Binder(Name<Term> name) implements Pat {}

  record Label(Name<Type> name) implements Pat {}

  record Both(Pat left, Pat right) implements Pat {}

  record Guarded(Rebind<Pat, Embed<Term>> guard) implements Pat {}

  record Or(Alt<Pat> choice) implements Pat {}

  @Syntax
  record Swapped(Bind<Alt<Pair<Name<Term>, Name<Term>>>, Name<Term>> scope) {}

  @Syntax
  record Guards(Bind<Alt<Pair<Name<Term>, Rebind<Name<Term>, Embed<Name<Term>>>>>, NoBody> scope) {}

  @Override
  public SyntaxArbitrary<Term> terms() {
    return SyntaxArbitraries.of(Term.class).withWeight(Or.class, 3).withWeight(Binder.class, 4);
  }

  private static boolean has(Object term, Predicate<List<Pat>> alternatives) {
    return Terms.subterms(Or.class, term)
        .anyMatch(or -> alternatives.test(or.choice().alternatives()));
  }

  private static boolean reorders(List<Pat> all) {
    return all.stream().map(Patterns::binders).distinct().count() > 1;
  }

  private static boolean bindsInTwoShapes(List<Pat> all) {
    return !Patterns.binders(all.get(0)).isEmpty()
        && all.stream().map(Object::getClass).distinct().count() > 1;
  }

  @Example
  void alternativesDifferInShapeAndOrder() {
    List<Term> terms = Samples.of(terms().closed(), 300, 1);
    assertEquals(Set.of(), Terms.freeNames(terms));
    assertTrue(terms.stream().filter(t -> has(t, AltTest::reorders)).count() > 5);
    assertTrue(terms.stream().filter(t -> has(t, AltTest::bindsInTwoShapes)).count() > 20);
    terms.stream().limit(50).forEach(t -> SyntaxChecks.respectsAlphaEquivalence(t, same -> same));
  }

  @Example
  void aNameLeavesEveryAlternativeAtOnce() {
    Predicate<Term> wanted =
        t -> has(t, all -> all.size() > 1 && !Patterns.binders(all.get(0)).isEmpty());
    List<Shrinkable<Term>> large =
        Samples.shrinkables(terms().closed(), 300, 1).stream()
            .filter(t -> has(t.value(), AltTest::reorders))
            .limit(5)
            .toList();
    assertEquals(5, large.size());
    for (Shrinkable<Term> term : large) {
      Term least = Hunt.shrink(term, t -> assertFalse(wanted.test(t)));
      assertEquals(3, Terms.subterms(Pat.class, least).count(), least::toString);
    }
  }

  @Example
  void eachOrderIsListed() {
    // One, two or three alternatives; each later one in either order; and either name for the body.
    assertEquals(
        (1 + 2 + 4) * 2,
        SyntaxArbitraries.of(Swapped.class).closed().withMaxSize(4).enumerate().distinct().count());
    // A guard sees only the name before it in its own alternative, so it has no choice.
    assertEquals(
        1 + 2, SyntaxArbitraries.of(Guards.class).closed().withMaxSize(3).enumerate().count());
  }

  @Example
  void everyRandomTermIsListedOnce() {
    SyntaxArbitrary<Term> small = terms().closed().withMaxSize(6);
    List<Term> all = small.enumerate().toList();
    Set<Term> distinct = Set.copyOf(all);
    assertEquals(all.size(), distinct.size());
    Samples.of(small, 400, 1).forEach(t -> assertTrue(distinct.contains(t), t::toString));
  }
}

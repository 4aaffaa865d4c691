package dev.unbound.jqwik.typed;

import static dev.unbound.jqwik.typed.Stlc.RULES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Terms;
import dev.unbound.jqwik.Hunt;
import dev.unbound.jqwik.Rules;
import dev.unbound.jqwik.Samples;
import dev.unbound.jqwik.SyntaxArbitraries;
import dev.unbound.jqwik.typed.Stlc.App;
import dev.unbound.jqwik.typed.Stlc.Bool;
import dev.unbound.jqwik.typed.Stlc.Fun;
import dev.unbound.jqwik.typed.Stlc.Lam;
import dev.unbound.jqwik.typed.Stlc.Lit;
import dev.unbound.jqwik.typed.Stlc.Term;
import dev.unbound.jqwik.typed.Stlc.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.function.Executable;

class RulesTest {
  private static final Stlc.Type BOOL = new Bool();
  private static final Term TRUE = new Lit(true);

  /** No rules, and the one goal {@code Bool}. */
  private static final Rules<Stlc.Type, Term> NONE =
      Rules.of(Stlc.Type.class, Term.class, SyntaxArbitraries.of(Stlc.Type.class).withMaxSize(1));

  private static long size(Term term) {
    return Terms.subterms(Term.class, term).count();
  }

  private static void assertFails(
      Class<? extends Throwable> type, Executable action, String... fragments) {
    String message = assertThrows(type, action).getMessage();
    for (String fragment : fragments) {
      assertTrue(message.contains(fragment), message);
    }
  }

  @Example
  void sizesFillTheirRangeAndNeverPassIt() {
    assertEquals(
        Set.of(1L, 2L, 3L, 4L, 5L, 6L, 7L),
        Samples.of(RULES.withMaxSize(7).terms(), 200, 1).stream()
            .map(RulesTest::size)
            .collect(Collectors.toSet()));
    long largest =
        Samples.of(RULES.withMaxSize(2000).terms(), 3, 1).stream()
            .mapToLong(RulesTest::size)
            .max()
            .orElseThrow();
    assertTrue(largest > 300 && largest <= 2000, largest + " rules");
  }

  @Example
  void variablesAreUsedAndAppliedAndTextsCollide() {
    List<Term> terms = Samples.of(RULES.terms(), 100, 1);
    assertEquals(Set.of(), Terms.freeNames(terms));
    long variables = Terms.subterms(Var.class, terms).count();
    assertTrue(variables > Terms.subterms(Lit.class, terms).count(), variables + " variables");
    assertTrue(
        Terms.subterms(App.class, terms).filter(a -> a.function() instanceof Var).count() > 20);
    assertEquals(
        Set.of("x", "y", "z", "a", "b", "c"),
        Terms.subterms(Var.class, terms).map(v -> v.name().text()).collect(Collectors.toSet()));
  }

  @Example
  void aTermDependsOnItsSeedAloneOnAnyThread() {
    RandomGenerator<Term> used = RULES.terms().generator(1000);
    Term first = used.next(new Random(5)).value();
    assertNotEquals(first, used.next(new Random(6)).value());
    assertEquals(first, used.next(new Random(5)).value());
    assertEquals(
        first, CompletableFuture.supplyAsync(() -> Samples.of(RULES.terms(), 1, 5).get(0)).join());
    assertEquals(RULES.terms(), RULES.terms());
    assertNotEquals(RULES.terms(), RULES.withMaxSize(9).terms());
  }

  @Example
  void everyCandidateIsSmallerAndHasItsGoal() {
    int candidates = 0;
    for (Shrinkable<Pair<Term, Stlc.Type>> whole :
        Samples.shrinkables(RULES.withMaxSize(12).termsWithGoals(), 8, 1)) {
      List<Shrinkable<Pair<Term, Stlc.Type>>> smaller = whole.shrink().toList();
      assertEquals(smaller, whole.shrink().toList());
      for (Shrinkable<Pair<Term, Stlc.Type>> next : smaller) {
        Pair<Term, Stlc.Type> typed = next.value();
        assertEquals(Optional.of(typed.second()), Stlc.typeOf(typed.first(), Map.of()));
        assertTrue(next.distance().compareTo(whole.distance()) < 0);
        assertTrue(size(typed.first()) <= 12);
        assertTrue(Terms.subterms(Stlc.Type.class, typed.second()).count() <= 7);
        candidates++;
      }
    }
    assertTrue(candidates > 100, candidates + " candidates");
  }

  @Example
  void shrinkingUnderAnAssumptionEnds() {
    Predicate<Term> assumed = term -> Terms.subterms(App.class, term).count() >= 2;
    Term least = Hunt.shrinkAssuming(RULES.terms(), assumed, 2000);
    assertTrue(size(least) <= 7, least::toString);
  }

  @Example
  void aReplayedDrawComesFromTheArbitraryNowGiven() {
    Arbitrary<Pair<Long, Stlc.Type>> numbers =
        Rules.of(Stlc.Type.class, Long.class, SyntaxArbitraries.of(Stlc.Type.class).withMaxSize(9))
            .rule(
                1,
                Stlc.Type.class,
                (s, t) -> {
                  long hundreds = 100 * Terms.subterms(Stlc.Type.class, t).count();
                  return s.draw(Arbitraries.longs().between(hundreds, hundreds + 99));
                })
            .termsWithGoals();
    List<Pair<Long, Stlc.Type>> seen = new ArrayList<>();
    for (Shrinkable<Pair<Long, Stlc.Type>> drawn : Samples.shrinkables(numbers, 10, 1)) {
      Pair<Long, Stlc.Type> least =
          Hunt.shrink(
              drawn,
              pair -> {
                seen.add(pair);
                assertTrue(pair.first() < 100);
              });
      assertEquals(new Pair<>(100L, BOOL), least);
    }
    seen.forEach(
        p -> assertEquals(Terms.subterms(Stlc.Type.class, p.second()).count(), p.first() / 100));
  }

  @Example
  void weightsShiftAndRemoveRules() {
    List<Term> terms =
        Samples.of(
            NONE.rule(9, Bool.class, (s, t) -> TRUE)
                .rule(1, Bool.class, (s, t) -> new Lit(false))
                .rule(0, Bool.class, (s, t) -> new App(TRUE, TRUE))
                .terms(),
            300,
            1);
    assertEquals(Set.of(TRUE, new Lit(false)), Set.copyOf(terms));
    long often = terms.stream().filter(TRUE::equals).count();
    assertTrue(often > 240 && often < 290, often + " of 300");
  }

  @Example
  void aRuleThatFailsGivesWayEvenIfItCatchesThat() {
    Rules<Stlc.Type, Term> rules =
        NONE.rule(1, Bool.class, (s, t) -> TRUE)
            .rule(50, Bool.class, (s, t) -> new App(s.term(t), s.term(new Fun(t, t))))
            .rule(
                50,
                Bool.class,
                (s, t) -> {
                  assertThrows(RuntimeException.class, () -> s.require(false));
                  return new Lit(false);
                });
    assertEquals(Set.of(TRUE), Set.copyOf(Samples.of(rules.terms(), 30, 1)));
  }

  @Example
  void aGoalMayNeedLargerAndLargerPremises() {
    Rules<Stlc.Type, Term> rules =
        NONE.rule(
            1,
            Stlc.Type.class,
            (s, t) ->
                Terms.subterms(Stlc.Type.class, t).count() > 6
                    ? TRUE
                    : new App(s.term(new Fun(BOOL, t)), TRUE));
    assertEquals(7, size(Samples.of(rules.terms(), 1, 1).get(0)));
  }

  @Example
  void anyIsInScopeAndKeepsToTheGoalsOptions() {
    List<Fsub.Type> chosen = new ArrayList<>();
    Rules<Fsub.Type, String> rules =
        Rules.of(
                Fsub.Type.class,
                String.class,
                SyntaxArbitraries.of(Fsub.Type.class).withMaxSize(5).withWeight(Fsub.All.class, 0))
            .rule(
                1,
                Fsub.Top.class,
                (s, t) -> {
                  Name<Fsub.Type> a = Name.of(Fsub.Type.class, "outer");
                  return s.under(a, t, Fsub.all(a.fresh(), t, t));
                })
            .rule(
                1,
                Fsub.All.class,
                (s, t) -> {
                  chosen.add(s.any());
                  return "done";
                });
    assertEquals(Set.of("done"), Set.copyOf(Samples.of(rules.terms(), 50, 1)));
    assertEquals(Set.of(Name.of(Fsub.Type.class, "outer")), Terms.freeNames(chosen));
    assertFalse(Terms.subterms(Fsub.All.class, chosen).findAny().isPresent());
  }

  @Example
  void aNameThatIsGivenTwiceHidesItsEarlierAssumption() {
    Name<Term> x = Name.of(Term.class, "x");
    Rules<Stlc.Type, Term> rules =
        Rules.of(Stlc.Type.class, Term.class, SyntaxArbitraries.of(Stlc.Type.class).withMaxSize(7))
            .rule(1, Stlc.Type.class, (s, t) -> new Var(s.use(Term.class, t::equals).first()))
            .rule(1, Fun.class, (s, f) -> Stlc.lam(x, f.from(), s.under(x, f.from(), f.to())));
    List<Pair<Term, Stlc.Type>> terms = Samples.of(rules.termsWithGoals(), 50, 1);
    terms.forEach(p -> assertEquals(Optional.of(p.second()), Stlc.typeOf(p.first(), Map.of())));
    assertTrue(terms.stream().anyMatch(p -> Terms.subterms(Lam.class, p).count() > 1));
  }

  @Example
  void rulesThatMakeNothingSayWhichGoalFailed() {
    assertFails(
        IllegalArgumentException.class,
        () -> NONE.terms().generator(1),
        "no Term",
        "goal Bool[]: no rule is for it");
    assertFails(
        IllegalArgumentException.class,
        () ->
            NONE.rule(1, Stlc.Type.class, (s, t) -> new Var(s.use(Term.class, t::equals).first()))
                .rule(1, Bool.class, (s, t) -> s.term(new Fun(t, t)))
                .terms()
                .generator(1),
        "goal Bool[]: ",
        "rule 2 (for Bool) found no term for the premise Fun[from=Bool[], to=Bool[]]",
        "goal Fun[from=Bool[], to=Bool[]]: rule 1 (for Type) found no name in scope");
    assertFails(
        IllegalArgumentException.class,
        () ->
            NONE.rule(1, Stlc.Type.class, (s, t) -> new App(s.term(new Fun(t, t)), s.term(t)))
                .withMaxSize(8)
                .terms()
                .generator(1),
        "at most 8 rules",
        "goal Bool[]");
  }

  @Example
  void faultyRulesAreReported() {
    assertFails(
        IllegalStateException.class,
        () -> NONE.rule(1, Bool.class, (s, t) -> new Var(s.fresh(Term.class))).terms().generator(1),
        "rule 1 (for Bool) is free");
    assertFails(
        NullPointerException.class,
        () -> NONE.rule(1, Bool.class, (s, t) -> null).terms().generator(1),
        "rule 1 (for Bool)");
    assertFails(
        NumberFormatException.class,
        () ->
            NONE.rule(1, Bool.class, (s, t) -> new Lit(Long.parseLong("oops") > 0))
                .terms()
                .generator(1),
        "oops");
    List<Rules.Step<Stlc.Type, Term>> kept = new ArrayList<>();
    Samples.of(NONE.rule(1, Bool.class, (s, t) -> new Lit(kept.add(s))).terms(), 1, 1);
    assertFails(IllegalStateException.class, () -> kept.get(0).any(), "after the rule returned");
    assertFails(
        IllegalArgumentException.class, () -> NONE.rule(-1, Bool.class, (s, t) -> TRUE), "-1");
    assertFails(IllegalArgumentException.class, () -> NONE.withMaxSize(0), "got 0");
  }
}

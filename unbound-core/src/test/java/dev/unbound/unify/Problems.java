package dev.unbound.unify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Short ways to state problems and to check their outcomes. */
final class Problems {
  static final Name<Term> P = Name.of(Term.class, "p");
  static final Name<Term> Q = Name.of(Term.class, "q");
  static final Term ZERO = op("0");
  static final Term SEVEN = op("7");
  static final Unifier<Term> EMPTY = Unifier.of(Term.class, Problems::unknown);

  private Problems() {}

  static Optional<Unknown<Term>> unknown(Term term) {
    if (term instanceof Term.Hole hole) {
      return Optional.of(new Unknown<>(Name.of(Term.Hole.class, hole.label()), List.of()));
    }
    return term instanceof Term.Meta meta
        ? Optional.of(new Unknown<>(meta.name(), meta.arguments()))
        : Optional.empty();
  }

  static Term m(String name, Term... arguments) {
    return new Term.Meta(Name.of(Term.Meta.class, name), List.of(arguments));
  }

  static Term op(String name, Term... arguments) {
    return new Term.Op(name, List.of(arguments));
  }

  static Term use(Name<Term> name) {
    return new Term.Var(name);
  }

  static Term fn(Function<Term, Term> body) {
    Name<Term> name = P.fresh();
    return new Term.Lam(Bind.of(name, body.apply(use(name))));
  }

  static Term bag(Term... items) {
    return new Term.Bag(Set.of(items));
  }

  /** Checks too that the sides have become equal. */
  static Unifier<Term> solve(Unifier<Term> from, Term a, Term b) {
    Outcome<Term> outcome = from.unify(a, b);
    if (!(outcome instanceof Outcome.Solved<Term> solved)) {
      throw new AssertionError(outcome);
    }
    assertTrue(Terms.alphaEquals(solved.unifier().apply(a), solved.unifier().apply(b)));
    return solved.unifier();
  }

  /** The name of the reason, or of the outcome, which must be the same in both directions. */
  static String verdict(Term a, Term b) {
    List<String> both = new ArrayList<>();
    for (Outcome<Term> outcome : List.of(EMPTY.unify(a, b), EMPTY.unify(b, a))) {
      both.add(
          outcome instanceof Outcome.Failed<Term> failed
              ? failed.reason().name()
              : outcome.getClass().getSimpleName());
      if (outcome instanceof Outcome.Solved<Term> solved) {
        assertEquals(solved.unifier().apply(a), solved.unifier().apply(b));
      }
    }
    assertEquals(both.get(0), both.get(1));
    return both.get(0);
  }
}

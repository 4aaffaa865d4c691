package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Pair;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;

/**
 * Terms from rules, such as well-typed terms from typing rules. A rule says how to make a term for
 * a goal out of terms for other goals, its premises.
 *
 * <pre>{@code
 * Rules.of(Type.class, Term.class, SyntaxArbitraries.of(Type.class).withMaxSize(7))
 *     .rule(1, Type.class, (s, t) -> new Var(s.use(Term.class, t::equals).first()))
 *     .rule(1, Bool.class, (s, t) -> new Lit(s.draw(Arbitraries.of(true, false))))
 *     .rule(1, Fun.class, (s, f) -> {
 *       Name<Term> x = s.fresh(Term.class);
 *       return new Lam(f.from(), Bind.of(x, s.under(x, f.from(), f.to())));
 *     })
 *     .rule(1, Type.class, (s, t) -> {
 *       Type a = s.any();
 *       return new App(s.term(new Fun(a, t)), s.term(a));
 *     })
 *     .terms();
 * }</pre>
 *
 * <p>The kit keeps the scope, shares out the size, and tries another rule when one fails. It
 * shrinks by editing the derivation and running the rules again, so a shrunk term obeys them too. A
 * rule must therefore make each choice through its {@link Step}, and its term must be immutable.
 *
 * <p>This is immutable: each method returns new rules, in time linear in their number.
 *
 * @param <G> the type of the goals, and of what is assumed of a name in scope
 * @param <T> the type of the terms
 */
public final class Rules<G, T> {
  private static final int DEFAULT_SIZE = 50;

  /**
   * What a rule may ask for while it runs. Where a method says that the rule fails, it throws an
   * exception that the kit catches. Each throws {@link IllegalStateException} if the rule has
   * returned. Only the kit implements this interface.
   *
   * @param <G> the type of the goals
   * @param <T> the type of the terms
   */
  public interface Step<G, T> {
    /**
     * A premise: a term for this goal, in the rule's own scope. If there is none, the rule fails.
     */
    T term(G goal);

    /**
     * As {@link #term}, with one more name in scope, which the rule must bind around the result.
     * The name may be of any sort: a type variable, say, whose assumption is its bound.
     */
    T under(Name<?> name, G assumption, G goal);

    /**
     * As {@link #term}, with more names in scope, the innermost last. A name that is already in
     * scope hides the earlier one, and the assumptions that mention it.
     */
    T under(List<? extends Pair<? extends Name<?>, ? extends G>> assumptions, G goal);

    /** A new name. Its text is one of the goals' {@linkplain SyntaxArbitrary#withTexts texts}. */
    <S> Name<S> fresh(Class<S> sort);

    /**
     * A name of this sort that is in scope and whose assumption fits, with that assumption. If
     * there is none, the rule fails. Takes a test for each name of the sort in scope.
     */
    <S> Pair<Name<S>, G> use(Class<S> sort, Predicate<? super G> fits);

    /**
     * Some goal whose free names are in scope, within the options of the goals' arbitrary. It is
     * often a part of the rule's goal or of an assumption, so that variables get used.
     */
    G any();

    /**
     * A value, which shrinks as its arbitrary says. When the rule runs again, the value comes from
     * the arbitrary that it gives then, so that may depend on the goal or on earlier choices.
     */
    <V> V draw(Arbitrary<V> values);

    /** Fails the rule unless the condition holds. */
    void require(boolean condition);
  }

  private final Calculus<G, T> calculus;

  private Rules(Calculus<G, T> calculus) {
    this.calculus = calculus;
  }

  /**
   * No rules yet.
   *
   * @param goals gives the goal of a whole term, closed, and the goals of {@link Step#any}. Its
   *     free names are not used.
   */
  public static <G, T> Rules<G, T> of(Class<G> goal, Class<T> term, SyntaxArbitrary<G> goals) {
    return new Rules<>(
        new Calculus<>(
            requireNonNull(goal, "goal"),
            requireNonNull(term, "term"),
            goals.closed(),
            List.of(),
            DEFAULT_SIZE));
  }

  /**
   * Adds a rule for the goals of one class. An exception from its body is passed on.
   *
   * @param weight how likely it is among the rules for a goal, and 0 to leave it out. The size that
   *     is left bends this, towards rules with premises while there is much, and then away.
   * @throws IllegalArgumentException if the weight is negative
   */
  public <C extends G> Rules<G, T> rule(
      int weight, Class<C> when, BiFunction<Step<G, T>, C, T> body) {
    if (weight < 0) {
      throw new IllegalArgumentException(
          "Expected a weight of 0 or more for the rule for %s, but got %d."
              .formatted(when.getSimpleName(), weight));
    }
    return new Rules<>(
        calculus.with(
            new Calculus.Rule<>(
                calculus.rules().size(),
                weight,
                requireNonNull(when, "when"),
                Casts.restore(requireNonNull(body, "body")))));
  }

  /**
   * Sets the most uses of rules in a term, which is 50 by default. Sizes are spread over the whole
   * range, and premises nest at most 200 deep.
   *
   * @throws IllegalArgumentException unless it is from 1 to 1,000,000
   */
  public Rules<G, T> withMaxSize(int rules) {
    return new Rules<>(calculus.withMaxSize(Options.checkedSize(rules, "rules")));
  }

  /**
   * Closed terms, each for a random goal. A goal for which the search finds no term is passed over.
   * A failing term shrinks to smaller ones, perhaps for other goals.
   *
   * <p>Before a property's first try, jqwik gets an {@link IllegalArgumentException} that says
   * which goal failed if the rules make nothing, or as from {@link SyntaxArbitrary#generator(int)}
   * for the goals. It gets an {@link IllegalStateException} if a rule leaves a name of its own
   * unbound.
   */
  public Arbitrary<T> terms() {
    return Casts.restore(new Derived<>(calculus, false));
  }

  /** As {@link #terms}, each with its goal. */
  public Arbitrary<Pair<T, G>> termsWithGoals() {
    return Casts.restore(new Derived<>(calculus, true));
  }
}

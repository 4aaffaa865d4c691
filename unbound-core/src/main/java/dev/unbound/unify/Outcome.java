package dev.unbound.unify;

import dev.unbound.Aligned;
import java.util.List;

/**
 * The result of unifying two terms.
 *
 * @param <S> the type of the terms
 */
public sealed interface Outcome<S> {
  /**
   * The terms are equal once the unifier is applied, and no other solution is more general.
   *
   * @param unifier the earlier solutions, and the new ones
   * @param <S> the type of the terms
   */
  record Solved<S>(Unifier<S> unifier) implements Outcome<S> {}

  /**
   * Some equations could not be decided without guessing.
   *
   * @param unifier the progress so far
   * @param rest what to try again with {@link Unifier#unify(Aligned)}, once more is known
   * @param <S> the type of the terms
   */
  record Stuck<S>(Unifier<S> unifier, List<Aligned<S>> rest) implements Outcome<S> {
    /** Copies the equations. */
    public Stuck {
      rest = List.copyOf(rest);
    }
  }

  /**
   * No solution exists.
   *
   * @param reason why not
   * @param at the subterms at fault, from the first term and from the second, with what had been
   *     solved by then put in
   * @param <S> the type of the terms
   */
  record Failed<S>(Reason reason, Aligned<S> at) implements Outcome<S> {}
}

package dev.unbound.unify;

import static java.util.Objects.requireNonNull;

import dev.unbound.Aligned;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.SetBind;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Solves equations between terms, up to alpha-equivalence, and holds the solutions so far. It is
 * immutable: keep an old one to backtrack. Every method works at any depth.
 *
 * <p>A solution may mention any name that is free in the problem, but one that is bound inside it
 * only through the unknown's arguments: {@code \x. ?F} against {@code \y. y} fails, and {@code \x.
 * ?F(x)} against {@code \y. add(y, y)} gives {@code ?F(z) = add(z, z)}. To be solved, an unknown's
 * arguments must be distinct variables that are not unknowns. If they are free, the solution
 * abstracts every use of them.
 *
 * <p>It never guesses, and never makes a new unknown. An equation that it cannot decide is set
 * aside until an unknown in it is solved. Such are:
 *
 * <ul>
 *   <li>an unknown with any other arguments, or one unknown with two different lists of them;
 *   <li>a cycle or an escape that lies only in another unknown's arguments;
 *   <li>unequal sets, map keys or {@link SetBind}s that hold an unknown.
 * </ul>
 *
 * <p>Names and unknowns in an {@link Ignore} count for cycles and escapes. Every method throws
 * {@link IllegalArgumentException} on meeting one unknown with two numbers of arguments.
 *
 * @param <S> the type of the terms
 */
public final class Unifier<S> {
  private final Solutions<S> solutions;

  private Unifier(Solutions<S> solutions) {
    this.solutions = solutions;
  }

  /**
   * A unifier with nothing solved.
   *
   * @param unknowns says which nodes are unknowns, and must always say the same of a node. A name
   *     that is bound inside the terms is never an unknown, whatever it says.
   * @throws IllegalArgumentException if the type is not syntax or adapted
   */
  public static <S> Unifier<S> of(
      Class<S> type, Function<? super S, Optional<Unknown<S>>> unknowns) {
    return new Unifier<>(new Solutions<>(new Nodes<>(type, requireNonNull(unknowns, "unknowns"))));
  }

  /**
   * Makes two terms equal, in the most general way. Which of two unknowns gets solved is not
   * specified. Solutions keep their sharing, and a pair of shared nodes is compared once.
   */
  public Outcome<S> unify(S a, S b) {
    return unify(new Aligned<>(List.of(), a, b));
  }

  /** As {@link #unify(Object, Object)}, where the equation's binders count as bound inside it. */
  public Outcome<S> unify(Aligned<S> equation) {
    Solver<S> solver = new Solver<>(solutions, equation);
    Outcome.Failed<S> failure = solver.run();
    if (failure != null) {
      return failure;
    }
    Unifier<S> next = solver.solutions() == solutions ? this : new Unifier<>(solver.solutions());
    List<Aligned<S>> rest = solver.undecided();
    return rest.isEmpty() ? new Outcome.Solved<>(next) : new Outcome.Stuck<>(next, rest);
  }

  /**
   * Solves the pattern's unknowns alone, so that it equals the term. The term's own unknowns are
   * constants, even if the pattern has them too. This unifier's solutions play no part.
   *
   * @return empty if there is no such solution
   * @throws IllegalArgumentException if that cannot be decided without guessing
   */
  public Optional<Match<S>> match(S pattern, S term) {
    return new Matching<>(solutions.nodes, new Aligned<>(List.of(), pattern, term)).run();
  }

  /**
   * Replaces every solved unknown, to the end, in a term or in a container of terms. What is shared
   * stays shared. An argument that is a variable renames its parameter, bare uses too.
   *
   * @throws IllegalArgumentException if any other argument is for a parameter that is used bare
   */
  public <T> T apply(T term) {
    return solutions.apply(requireNonNull(term, "term"));
  }

  /**
   * As {@link #apply}, for the root alone: a node that is not a solved unknown.
   *
   * @throws IllegalArgumentException as {@link #apply} does
   */
  public S head(S term) {
    return solutions.head(requireNonNull(term, "term"));
  }

  /**
   * The unknowns that have been solved since an earlier unifier, from the first, in time
   * proportional to their number. A checker that keeps a level or a constraint for each unknown
   * passes it on to those in the solution.
   *
   * @throws IllegalArgumentException if this unifier did not come from that one
   */
  public List<Name<?>> solvedSince(Unifier<S> earlier) {
    return solutions.solvedSince(earlier.solutions);
  }
}

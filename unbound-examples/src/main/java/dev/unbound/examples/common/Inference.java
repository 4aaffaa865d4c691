package dev.unbound.examples.common;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.unbound.Aligned;
import dev.unbound.Name;
import dev.unbound.SetBind;
import dev.unbound.Terms;
import dev.unbound.unify.Outcome;
import dev.unbound.unify.Reason;
import dev.unbound.unify.Unifier;
import dev.unbound.unify.Unknown;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The unknown types of a Hindley-Milner inference, each of which is a fresh name.
 *
 * <p>An unknown has the depth of the outermost definition whose type may hold it. Generalising
 * takes the unknowns that are deeper than the present definition, and never searches the context.
 *
 * @param <T> the type of types
 */
public abstract class Inference<T> {
  private final Class<T> type;
  private final Function<Name<T>, T> variable;
  private final Map<Name<?>, Integer> depths = new HashMap<>();
  private Unifier<T> unifier;
  private int depth;

  /** With the ways to make a variable and to read one. Every free variable is an unknown. */
  protected Inference(
      Class<T> type, Function<Name<T>, T> variable, Function<T, Optional<Name<T>>> nameOf) {
    this.type = type;
    this.variable = variable;
    this.unifier = Unifier.of(type, t -> nameOf.apply(t).map(n -> new Unknown<>(n, List.of())));
  }

  /** The message for two types that cannot be made equal, given what {@link #require} found. */
  protected abstract String mismatch(T expected, T found, Obstacle obstacle);

  /** Whether an unknown may stand for a type. */
  protected boolean admits(Name<?> unknown, T solution) {
    return true;
  }

  /** Passes on what is asked of an unknown to one in its solution. */
  protected void inherit(Name<?> solved, Name<T> inside) {
    depths.merge(inside, requireNonNull(depths.get(solved)), Math::min);
  }

  /** The name that an unknown has in a scheme or a message. */
  protected Name<T> shown(Name<T> unknown) {
    return unknown;
  }

  /** Why two types cannot be made equal. */
  public enum Obstacle {
    DIFFERENT,
    CIRCULAR,
    NOT_ADMITTED
  }

  public final T unknown(String text) {
    Name<T> name = Name.fresh(type, text);
    depths.put(name, depth);
    return variable.apply(name);
  }

  public final T instantiate(SetBind<Name<T>, T> scheme) {
    return Terms.instantiateEach(scheme, name -> unknown(name.text()));
  }

  /** Infers the types of definitions, whose unknowns can then be generalised. */
  public final <R> R inDefinition(Supplier<R> inference) {
    depth++;
    R result = inference.get();
    depth--;
    return result;
  }

  public final SetBind<Name<T>, T> generalise(T inferred, Position at) {
    T solved = solved(inferred, at);
    Set<Name<T>> own =
        Sets.filter(Terms.freeNames(type, solved), n -> requireNonNull(depths.get(n)) > depth);
    return SetBind.of(own.stream().map(this::shown).toList(), showing(own, solved));
  }

  /** The type as it is to be printed. */
  public final T result(T inferred, Position at) {
    T solved = solved(inferred, at);
    return showing(Terms.freeNames(type, solved), solved);
  }

  private T showing(Set<Name<T>> unknowns, T solved) {
    return Terms.substAll(
        Maps.toMap(Sets.filter(unknowns, n -> !shown(n).equals(n)), n -> variable.apply(shown(n))),
        solved);
  }

  /** The type, with as much known about its outermost constructor as there is. */
  public final T head(T inferred) {
    return unifier.head(inferred);
  }

  /** The type with every solved unknown filled in, if it is small enough to print. */
  private T solved(T inferred, Position at) {
    T solved = unifier.apply(inferred);
    SizeLimit limit = SizeLimit.forType(at);
    Terms.subterms(type, solved).forEach(part -> limit.count(1));
    return solved;
  }

  /** Makes two types equal, or reports at the position that they cannot be. */
  public final void require(T expected, T found, Position at) {
    if (unify(expected, found).isPresent()) {
      Obstacle obstacle = asFarAsPossible(expected, found, SizeLimit.forType(at)).orElseThrow();
      throw new ProgramException(at, mismatch(result(expected, at), result(found, at), obstacle));
    }
  }

  /** Changes nothing unless it succeeds. */
  private Optional<Obstacle> unify(T a, T b) {
    Outcome<T> outcome = unifier.unify(a, b);
    if (outcome instanceof Outcome.Failed<T> failed) {
      return Optional.of(failed.reason() == Reason.CYCLE ? Obstacle.CIRCULAR : Obstacle.DIFFERENT);
    }
    Unifier<T> next = ((Outcome.Solved<T>) outcome).unifier();
    Map<Name<?>, T> solutions = new HashMap<>();
    for (Name<?> name : next.solvedSince(unifier)) {
      solutions.put(name, next.apply(variable.apply(name.as(type).orElseThrow())));
    }
    if (!solutions.entrySet().stream().allMatch(e -> admits(e.getKey(), e.getValue()))) {
      return Optional.of(Obstacle.NOT_ADMITTED);
    }
    solutions.forEach(
        (name, solution) -> Terms.<T>freeNames(type, solution).forEach(in -> inherit(name, in)));
    unifier = next;
    return Optional.empty();
  }

  /** Solves what lies before the fault, so that the message shows all that is known. */
  private Optional<Obstacle> asFarAsPossible(T a, T b, SizeLimit limit) {
    limit.count(1);
    List<Aligned<T>> parts = Terms.align(type, head(a), head(b)).orElse(List.of());
    Optional<Obstacle> obstacle = parts.isEmpty() ? unify(a, b) : Optional.empty();
    for (int i = 0; i < parts.size() && obstacle.isEmpty(); i++) {
      obstacle = asFarAsPossible(parts.get(i).left(), parts.get(i).right(), limit);
    }
    return obstacle;
  }
}

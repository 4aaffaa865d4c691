package dev.unbound.unify;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The user's terms, as unification sees them. */
final class Nodes<S> {
  final Class<S> type;
  private final Function<? super S, Optional<Unknown<S>>> unknowns;

  Nodes(Class<S> type, Function<? super S, Optional<Unknown<S>>> unknowns) {
    this.type = type;
    this.unknowns = unknowns;
    // Refuses a type that cannot be walked.
    map(List.of(), node -> node);
  }

  @Nullable Unknown<S> unknown(S node) {
    return requireNonNull(unknowns.apply(node), "The function for unknowns returned null.")
        .orElse(null);
  }

  /** Maps the outermost nodes in any value, which may itself be one. */
  // A walk asks only whether a value is of the type, so the root need not be.
  @SuppressWarnings("unchecked")
  <T> T map(T value, UnaryOperator<S> rule) {
    if (type.isInstance(value)) {
      return (T) rule.apply(type.cast(value));
    }
    return ((List<T>) Terms.mapChildren(type, rule, (S) List.of(value))).get(0);
  }

  /** The name of a variable, and null for any other node. */
  static @Nullable Name<?> variable(Object node) {
    if (!node.getClass().isAnnotationPresent(Variable.class)) {
      return null;
    }
    Set<Name<?>> names = Terms.freeNames(node);
    for (Name<?> name : names) {
      if (names.size() == 1 || replacesWhole(name, node)) {
        return name;
      }
    }
    return null;
  }

  /** A variable's other components may hold names too, but none of those stands for the whole. */
  private static <V> boolean replacesWhole(Name<V> name, Object node) {
    Object other = Terms.rename(name, name.fresh(), node);
    try {
      return Terms.substAll(Map.of(name, other), node) == other;
    } catch (IllegalArgumentException ofAnotherSort) {
      return false;
    }
  }

  /**
   * The names of an unknown's arguments, if they are distinct variables that are not unknowns; and
   * otherwise null.
   */
  static <S> @Nullable List<Name<?>> parameters(List<S> arguments, Predicate<S> isUnknown) {
    if (arguments.isEmpty()) {
      return List.of();
    }
    Set<Name<?>> names = new LinkedHashSet<>();
    for (S argument : arguments) {
      Name<?> name = variable(argument);
      if (name == null || isUnknown.test(argument) || !names.add(name)) {
        return null;
      }
    }
    return List.copyOf(names);
  }

  /** Of a map, the part that has no order; and anything else whole. */
  static Object keys(Object unordered) {
    return unordered instanceof Map<?, ?> map
        ? Collections.unmodifiableList(new ArrayList<>(map.keySet()))
        : unordered;
  }

  static boolean isEmpty(Object unordered) {
    return unordered instanceof Collection<?> collection && collection.isEmpty();
  }

  static void checkArity(Name<?> name, int arity, int other) {
    if (arity != other) {
      throw new IllegalArgumentException(
          "The unknown %s has %d arguments in one place and %d in another. It must always have the same number."
              .formatted(name, arity, other));
    }
  }
}

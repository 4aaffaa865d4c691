package dev.unbound.unify;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.unbound.Aligned;
import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The goals of one call: those to do, those that wait for an unknown, and their bound names. */
final class Agenda<S> {
  /** How many pairs are met before they are noted, and how many binders are few. */
  private static final int FEW = 32;

  /** Two nodes, by identity. */
  private record Met(Object left, Object right) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Met met && left == met.left && right == met.right;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(left) + System.identityHashCode(right);
    }
  }

  private final Nodes<S> nodes;

  /** The next last. */
  private final List<Goal<S>> pending = new ArrayList<>(4);

  private @Nullable Set<Name<?>> bound;
  private @Nullable Set<Met> met;
  private int passed;
  private @Nullable Set<Goal<S>> waiting;
  private @Nullable ListMultimap<Name<?>, Goal<S>> waitingFor;

  Agenda(Nodes<S> nodes, Aligned<S> equation) {
    this.nodes = nodes;
    bind(equation.binders());
    pending.add(new Goal<>(equation, null));
  }

  @Nullable Goal<S> next() {
    return pending.isEmpty() ? null : pending.remove(pending.size() - 1);
  }

  boolean isBound(Name<?> name) {
    return bound != null && bound.contains(name);
  }

  /** Null for a node that is no unknown, or whose name is bound. */
  @Nullable Unknown<S> unknown(S node) {
    Unknown<S> unknown = nodes.unknown(node);
    return unknown == null || isBound(unknown.name()) ? null : unknown;
  }

  Mentions<S> mentions(Object term) {
    return mentions(term, Mentions.Which.ALL);
  }

  Mentions<S> mentions(Object term, Mentions.Which which) {
    return new Mentions<>(nodes, term, this::isBound, which);
  }

  /** The bound names that are free in a term and are not among some parameters. */
  List<Name<?>> escaping(Goal<S> goal, S term, List<Name<?>> parameters) {
    if (!goal.isUnderBinders()) {
      return List.of();
    }
    Set<Name<?>> allowed = Set.copyOf(parameters);
    return Terms.freeNames(term).stream()
        .filter(name -> isBound(name) && !allowed.contains(name))
        .toList();
  }

  /** False if two nodes have been met before, so that their children are goals already. */
  boolean isNew(S left, S right) {
    met = ++passed == FEW ? new HashSet<>() : met;
    return met == null || met.add(new Met(left, right));
  }

  /**
   * Pairs the children of two nodes, or gives null if they clash. Their sets, maps and set binders
   * that cannot be paired are added to a list.
   */
  @Nullable List<Aligned<S>> align(S left, S right, List<Aligned<Object>> unordered) {
    List<Aligned<S>> pairs = Terms.align(nodes.type, left, right, unordered::add).orElse(null);
    if (pairs != null) {
      bind(pairs, left, right);
      bind(unordered, left, right);
    }
    return pairs;
  }

  /** Whether solving some unknown could make two unordered parts equal, or pair their keys. */
  boolean couldChange(Aligned<Object> pair) {
    Object left = Nodes.keys(pair.left());
    Object right = Nodes.keys(pair.right());
    return Nodes.isEmpty(left) == Nodes.isEmpty(right)
        && Stream.of(left, right).anyMatch(part -> mentions(part).anyMatters(name -> true));
  }

  /** Makes goals of the children of a goal's nodes. */
  void push(List<Aligned<S>> pairs, Goal<S> parent) {
    for (int i = pairs.size() - 1; i >= 0; i--) {
      pending.add(new Goal<>(pairs.get(i), parent));
    }
  }

  /** Each term of a wide pattern may see all its names, so it gives just those that it uses. */
  private void bind(List<? extends Aligned<?>> pairs, S left, S right) {
    Supplier<Set<Name<?>>> outside = null;
    for (int i = 0; i < pairs.size(); i++) {
      Aligned<?> pair = pairs.get(i);
      if (pair.binders().size() <= FEW || i == pairs.size() - 1) {
        bind(pair.binders());
      } else {
        outside = outside != null ? outside : Suppliers.memoize(() -> free(left, right));
        bind(usedBy(pair, outside));
      }
    }
  }

  private static List<Name<?>> usedBy(Aligned<?> pair, Supplier<Set<Name<?>>> outside) {
    try {
      return List.copyOf(Sets.difference(free(pair.left(), pair.right()), outside.get()));
    } catch (IllegalArgumentException partsOfAPattern) {
      return pair.binders();
    }
  }

  private static Set<Name<?>> free(Object left, Object right) {
    return Terms.freeNames(List.of(left, right));
  }

  private void bind(List<Name<?>> names) {
    if (!names.isEmpty()) {
      bound = bound == null ? new HashSet<>() : bound;
      bound.addAll(names);
    }
  }

  /** Sets a goal aside until one of some unknowns is solved. */
  void postpone(Goal<S> goal, List<Name<?>> unknowns) {
    if (waiting == null || waitingFor == null) {
      waiting = new LinkedHashSet<>();
      waitingFor = ArrayListMultimap.create();
    }
    waiting.add(goal);
    for (Name<?> unknown : unknowns) {
      waitingFor.put(unknown, goal);
    }
  }

  void solved(Name<?> unknown) {
    if (waiting != null && waitingFor != null) {
      Lists.reverse(waitingFor.removeAll(unknown)).stream()
          .filter(waiting::remove)
          .forEach(pending::add);
    }
  }

  Collection<Goal<S>> waiting() {
    return waiting == null ? List.of() : waiting;
  }
}

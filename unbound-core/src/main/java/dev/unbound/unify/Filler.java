package dev.unbound.unify;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Replaces unknowns, and does not look into what it puts in their places.
 *
 * <p>It maps children by recursion, noting results so that what is shared stays so. Below some
 * depth it goes on with a stack, and hands each binder there to {@link Terms#rewrite}.
 */
final class Filler<S> implements UnaryOperator<S> {
  private static final int ROOM = 48;

  /** How many nodes are passed before results are noted. Most terms are smaller. */
  private static final int FEW = 32;

  /** What becomes of unknowns. */
  interface Rule<S> {
    /** The terms to fill before an unknown is replaced, or null to treat it as any other node. */
    @Nullable List<S> needs(S node, Unknown<S> unknown);

    S replace(S node, Unknown<S> unknown, List<S> needed);

    /** Whether the node is only the start of an unknown that takes one argument at a time. */
    default boolean isPartial(Unknown<S> unknown) {
      return false;
    }
  }

  /** The rule that puts in solutions. */
  abstract static class Solving<S> implements Rule<S> {
    /** Null if it is not solved. */
    abstract @Nullable Solution<S> solution(Name<?> name);

    @Override
    public @Nullable List<S> needs(S node, Unknown<S> unknown) {
      return solution(unknown.name()) == null ? null : unknown.arguments();
    }

    @Override
    public S replace(S node, Unknown<S> unknown, List<S> needed) {
      return requireNonNull(solution(unknown.name())).at(unknown.name(), needed);
    }

    @Override
    public boolean isPartial(Unknown<S> unknown) {
      return unknown.arguments().size() < requireNonNull(solution(unknown.name())).arity;
    }
  }

  private final Nodes<S> nodes;
  private final Rule<S> rule;
  private @Nullable IdentityHashMap<S, S> results;
  private int passed;
  private int depth;

  Filler(Nodes<S> nodes, Rule<S> rule) {
    this.nodes = nodes;
    this.rule = rule;
  }

  <T> T fill(T value) {
    return nodes.map(value, this);
  }

  @Override
  public S apply(S node) {
    S result = results == null ? null : results.get(node);
    if (result != null) {
      return result;
    }
    if (depth >= ROOM) {
      return deep(node);
    }
    depth++;
    result = step(node);
    depth--;
    if (results != null || ++passed > FEW) {
      results().put(node, result);
    }
    return result;
  }

  private IdentityHashMap<S, S> results() {
    results = results == null ? new IdentityHashMap<>() : results;
    return results;
  }

  private S step(S node) {
    Unknown<S> unknown = nodes.unknown(node);
    List<S> needed = unknown == null ? null : rule.needs(node, unknown);
    if (unknown == null || needed == null) {
      return Terms.mapChildren(nodes.type, this, node);
    }
    return rule.replace(
        node, unknown, needed.isEmpty() ? needed : needed.stream().map(this).toList());
  }

  /** Does what lies below a node first, so that each step finds its results waiting. */
  private S deep(S root) {
    Set<S> entered = Sets.newIdentityHashSet();
    Deque<S> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      S node = pending.element();
      if (results().containsKey(node)) {
        pending.pop();
      } else if (!entered.add(node)) {
        results().put(node, step(node));
      } else if (!pushBelow(node, pending)) {
        results().put(node, Terms.rewrite(nodes.type, this::replace, node));
      }
    }
    return requireNonNull(results().get(root));
  }

  /** False if the nodes below are made anew each time, as they are under a binder. */
  private boolean pushBelow(S node, Deque<S> pending) {
    List<S> below = below(node);
    List<S> again = below(node);
    for (int i = 0; i < below.size(); i++) {
      if (below.get(i) != again.get(i)) {
        return false;
      }
    }
    below.forEach(pending::push);
    return true;
  }

  private List<S> below(S node) {
    Unknown<S> unknown = nodes.unknown(node);
    List<S> needed = unknown == null ? null : rule.needs(node, unknown);
    return needed != null ? needed : Terms.children(nodes.type, node);
  }

  /** From the bottom up, so what it needs has been filled already. */
  private S replace(S node) {
    Unknown<S> unknown = nodes.unknown(node);
    List<S> needed = unknown == null ? null : rule.needs(node, unknown);
    return unknown == null || needed == null || rule.isPartial(unknown)
        ? node
        : rule.replace(node, unknown, needed);
  }
}

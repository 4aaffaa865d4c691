package dev.unbound.unify;

import com.google.common.collect.Sets;
import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The unknowns in a term, each once. Their solutions are not looked into. */
final class Mentions<S> {
  /** Which unknowns are listed. */
  enum Which {
    /**
     * All, and perhaps names with no arguments that are bound in the term. Those are never met
     * again, and telling them apart would cost another walk.
     */
    AT_LEAST_ALL,
    ALL,
    /** Those that lie inside no other. */
    RIGID
  }

  /** How many nodes are passed, or names found, before a table is kept. Most terms have fewer. */
  private static final int FEW = 16;

  private static final int[] NONE = {};

  final List<Name<?>> names = new ArrayList<>(4);

  /** Of the names from the first. Those past its end take no arguments. */
  private int[] arities = NONE;

  private @Nullable Map<Name<?>, Integer> places;

  private final Nodes<S> nodes;
  private final Object term;
  private final Predicate<Name<?>> isBound;
  private @Nullable Set<Name<?>> free;

  Mentions(Nodes<S> nodes, Object term, Predicate<Name<?>> isBound, Which which) {
    this.nodes = nodes;
    this.term = term;
    this.isBound = isBound;
    List<S> pending = new ArrayList<>(4);
    UnaryOperator<S> push =
        node -> {
          pending.add(node);
          return node;
        };
    nodes.map(term, push);
    Set<S> seen = null;
    for (int passed = 0; !pending.isEmpty(); passed++) {
      S node = pending.remove(pending.size() - 1);
      seen = passed == FEW ? Sets.newIdentityHashSet() : seen;
      if (seen != null && !seen.add(node)) {
        continue;
      }
      Unknown<S> unknown = nodes.unknown(node);
      if (unknown == null || !isReal(unknown, node, which)) {
        Terms.mapChildren(nodes.type, push, node);
        continue;
      }
      add(unknown);
      if (which != Which.RIGID && unknown.arguments().isEmpty()) {
        Terms.mapChildren(nodes.type, push, node);
      } else if (which != Which.RIGID) {
        pushInside(node, unknown, pending);
      }
    }
  }

  int arity(int place) {
    return place < arities.length ? arities[place] : 0;
  }

  /** Whether solving one of some unknowns could change what the term equals. */
  boolean anyMatters(Predicate<Name<?>> among) {
    return names.stream().filter(among).anyMatch(this::matters);
  }

  /** Not if it is only ignored. */
  private <V> boolean matters(Name<V> name) {
    return !Terms.occursFree(name, term)
        || !Terms.alphaEquals(term, Terms.rename(name, name.fresh(), term));
  }

  /** False for a name that is bound, around the term or in it. */
  private boolean isReal(Unknown<S> unknown, S node, Which which) {
    if (isBound.test(unknown.name())) {
      return false;
    }
    if (node == term || (which == Which.AT_LEAST_ALL && unknown.arguments().isEmpty())) {
      return true;
    }
    free = free == null ? Terms.freeNames(term) : free;
    return isFree(unknown, node, free);
  }

  /** Given the free names of a term around it. An unknown's name need not be part of its node. */
  static boolean isFree(Unknown<?> unknown, Object node, Set<Name<?>> free) {
    return free.contains(unknown.name()) || !Terms.occursFree(unknown.name(), node);
  }

  /** Its children; but for those that are the same unknown with fewer arguments, their children. */
  private void pushInside(S node, Unknown<S> unknown, List<S> pending) {
    for (S part = node; part != null; ) {
      List<S> children = Terms.children(nodes.type, part);
      part = null;
      for (S child : children) {
        Unknown<S> inner = nodes.unknown(child);
        if (part == null
            && inner != null
            && inner.name().equals(unknown.name())
            && inner.arguments().size() < unknown.arguments().size()) {
          part = child;
        } else {
          pending.add(child);
        }
      }
    }
  }

  private void add(Unknown<S> unknown) {
    Name<?> name = unknown.name();
    int place = places == null ? names.indexOf(name) : places.getOrDefault(name, -1);
    if (place >= 0) {
      Nodes.checkArity(name, arity(place), unknown.arguments().size());
      return;
    }
    if (!unknown.arguments().isEmpty()) {
      arities =
          names.size() < arities.length ? arities : Arrays.copyOf(arities, 2 * names.size() + 1);
      arities[names.size()] = unknown.arguments().size();
    }
    names.add(name);
    if (names.size() > FEW) {
      places = places == null ? new HashMap<>() : places;
      for (int i = places.size(); i < names.size(); i++) {
        places.put(names.get(i), i);
      }
    }
  }
}

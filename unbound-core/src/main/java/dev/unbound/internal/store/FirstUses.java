package dev.unbound.internal.store;

import dev.unbound.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The order in which the digest numbers a set binder's names. It is not that of {@code unbind},
 * which reads maps in the order of {@code Terms.compare} and so may change with it.
 */
final class FirstUses extends Fold<Hash> {
  private static final @Nullable Object[] NONE = {};

  private final Digest digest;
  private final int wanted;
  private final Set<Variable> found = new LinkedHashSet<>();

  /** The meaning of one of the names that a search is to order. */
  record Sought(FirstUses search, Variable variable) {}

  private FirstUses(Digest digest, int wanted) {
    this.digest = digest;
    this.wanted = wanted;
  }

  /** Null if there is no order. */
  static @Nullable List<Variable> order(Scope scope, Digest digest) {
    List<Variable> used = new ArrayList<>();
    List<Variable> unused = new ArrayList<>();
    scope.own.forEach(own -> (own.firstUseIn(scope) >= 0 ? used : unused).add(own));
    unused.sort(Comparator.comparing(own -> own.name.sort().getName()));
    used.sort(Comparator.comparingInt(own -> own.firstUseIn(scope)));
    Set<Variable> order = new LinkedHashSet<>();
    if (scope.holdsUnordered && used.size() > 1) {
      // The last name has one place left, wherever it is used.
      FirstUses search = new FirstUses(digest, used.size() - 1);
      used.forEach(own -> own.meaning = new Sought(search, own));
      search.foldPart(scope.body);
      if (!search.isDone()) {
        return null;
      }
      order.addAll(search.found);
    }
    order.addAll(used);
    order.addAll(unused);
    return List.copyOf(order);
  }

  @Override
  boolean isDone() {
    return found.size() == wanted;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A key may hold a set binder, whose search is another.
  Object use(Object meaning) {
    if (meaning instanceof Sought sought && sought.search == this) {
      found.add(sought.variable);
    }
    return Hash.UNNUMBERED;
  }

  @Override
  @Nullable Object[] parts(Node node) {
    if (!node.isUnordered()) {
      return node.parts;
    }
    if (node.shape.family != Map.class) {
      return NONE;
    }
    Map<Hash, @Nullable Object> values = new TreeMap<>();
    for (int i = 0; i < node.children(); i++) {
      Node entry = node.child(i);
      if (entry == null) {
        return NONE;
      }
      if (node.children() == 1) {
        return new @Nullable Object[] {entry.parts[1]};
      }
      Hash key = digest.foldPart(entry.parts[0]);
      if (!key.isKnown()) {
        return NONE;
      }
      values.put(key, entry.parts[1]);
    }
    return values.values().toArray();
  }

  @Override
  protected Hash leaf(@Nullable Object value) {
    return Hash.UNNUMBERED;
  }

  @Override
  protected Hash free(Name<?> name) {
    return Hash.UNNUMBERED;
  }

  @Override
  protected Hash bound(int number, Name<?> like) {
    return Hash.UNNUMBERED;
  }

  @Override
  protected Hash node(Node node, List<Hash> parts) {
    return Hash.UNNUMBERED;
  }

  @Override
  protected Hash binder(BinderKind kind, List<Hash> names, Hash pattern, Hash body) {
    return Hash.UNNUMBERED;
  }
}

package dev.unbound.internal.store;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The order in which the digest numbers a set binder's names. It is not that of {@code unbind},
 * which reads maps in the order of {@code Terms.compare} and so may change with it.
 */
final class FirstUses extends Fold<Hash> {
  private static final @Nullable Object[] NONE = {};

  private static final Comparator<Variable> BY_SORT =
      Comparator.comparing(variable -> variable.name.sort().getName());

  /** Null to read the values of every map, in any order. */
  private final @Nullable Digest keys;

  private final int wanted;
  private final Set<Variable> found = new LinkedHashSet<>();

  /** The meaning of one of the names that a search is to order. */
  record Sought(FirstUses search, Variable variable) {}

  private FirstUses(@Nullable Digest keys, int wanted) {
    this.keys = keys;
    this.wanted = wanted;
  }

  /** Null if there is no order. */
  static @Nullable List<Variable> order(Scope scope, Digest digest) {
    List<Variable> used = new ArrayList<>();
    List<Variable> unused = new ArrayList<>();
    scope.own.forEach(own -> (own.firstUseIn(scope) >= 0 ? used : unused).add(own));
    used.sort(Comparator.comparingInt(own -> own.firstUseIn(scope)));
    unused.sort(BY_SORT);
    Set<Variable> order = new LinkedHashSet<>();
    if (scope.holdsUnordered && used.size() > 1) {
      // The last name has one place left, wherever it is used.
      order.addAll(new FirstUses(digest, used.size() - 1).search(scope, used));
      if (order.size() < used.size() - 1
          && !(addBySort(order, new FirstUses(null, used.size()).search(scope, used))
              && addBySort(order, used))) {
        return null;
      }
    }
    order.addAll(used);
    order.addAll(unused);
    return List.copyOf(order);
  }

  private Set<Variable> search(Scope scope, List<Variable> variables) {
    variables.forEach(own -> own.meaning = new Sought(this, own));
    foldPart(scope.body);
    return found;
  }

  /** Adds those that are new. False if two of them have one sort. */
  private static boolean addBySort(Set<Variable> order, Collection<Variable> variables) {
    Set<Variable> sorted = new TreeSet<>(BY_SORT);
    for (Variable variable : variables) {
      if (!order.contains(variable) && !sorted.add(variable)) {
        return false;
      }
    }
    order.addAll(sorted);
    return true;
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
    List<Node> entries =
        IntStream.range(0, node.children()).mapToObj(i -> requireNonNull(node.child(i))).toList();
    if (keys == null || entries.size() < 2) {
      return entries.stream().map(entry -> entry.parts[1]).toArray();
    }
    Map<Hash, @Nullable Object> values = new TreeMap<>();
    for (Node entry : entries) {
      Hash key = keys.foldPart(entry.parts[0]);
      // Two keys may have one digest if they are leaf records with an equals of their own.
      if (!key.isKnown() || values.containsKey(key)) {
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

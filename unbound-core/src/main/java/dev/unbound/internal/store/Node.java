package dev.unbound.internal.store;

import com.google.common.collect.Ordering;
import dev.unbound.internal.shape.AdaptedShape;
import dev.unbound.internal.shape.Shape;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * A record or a container in an opened term. A <em>part</em> of that graph is a node, a {@link
 * Variable}, an {@link Occurrence}, a {@link Scope}, a {@link Renamed} scope, or else a leaf.
 */
public final class Node {
  /** The class of the value. */
  public final Class<?> type;

  /** Whether the parts are a record's components, and not a container's children. */
  public final boolean isRecord;

  /** Whether an adapter gave a label, which is then an extra part, after the children. */
  public final boolean hasLabel;

  /** Whether it is a sorted set or map in any order but the natural one. */
  public final boolean hasComparator;

  final Shape shape;
  final @Nullable Object[] parts;

  /** Whether it stands at several places, which are all in one layer. */
  boolean shared;

  Node(Object value, Shape shape, boolean isRecord, boolean hasLabel, @Nullable Object[] parts) {
    this.type = value.getClass();
    this.isRecord = isRecord;
    this.hasLabel = hasLabel;
    this.hasComparator = shape.kind == Shape.Kind.UNORDERED && !isInNaturalOrder(value);
    this.shape = shape;
    this.parts = parts;
  }

  private static boolean isInNaturalOrder(Object value) {
    Comparator<?> order =
        value instanceof SortedSet<?> set
            ? set.comparator()
            : value instanceof SortedMap<?, ?> map ? map.comparator() : null;
    return order == null
        || order.equals(Comparator.<String>naturalOrder())
        || order.equals(Ordering.<String>natural());
  }

  public boolean isAdapted() {
    return shape instanceof AdaptedShape;
  }

  /** The part at an index if it is a node, and otherwise null. */
  public @Nullable Node child(int index) {
    return parts[index] instanceof Node node ? node : null;
  }

  boolean isUnordered() {
    return shape.kind == Shape.Kind.UNORDERED;
  }

  /** The number of parts other than the label. */
  int children() {
    return parts.length - (hasLabel ? 1 : 0);
  }
}

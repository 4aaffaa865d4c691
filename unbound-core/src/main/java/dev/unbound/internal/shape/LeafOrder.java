package dev.unbound.internal.shape;

import dev.unbound.internal.Casts;
import dev.unbound.internal.name.Sort;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Orders leaves: by {@code Comparable}, and containers of leaves by their elements. */
public final class LeafOrder {
  private LeafOrder() {}

  /** Zero exactly for equal leaves. Unless {@code lenient}, throws where they have no order. */
  public static int compare(@Nullable Object a, @Nullable Object b, boolean lenient) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    }
    if (a.equals(b)) {
      return 0;
    }
    Shape left = containerShape(a);
    Shape right = containerShape(b);
    int order = 0;
    if (left != null && right != null && left.family == right.family) {
      order =
          Arrays.compare(
              elements(left, a, lenient),
              elements(right, b, lenient),
              (x, y) -> compare(x, y, lenient));
    } else if (typeOf(a, left) != typeOf(b, right)) {
      if (lenient
          || ((left != null || a instanceof Comparable<?>)
              && (right != null || b instanceof Comparable<?>))) {
        order = Sort.of(typeOf(a, left)).compareTo(Sort.of(typeOf(b, right)));
      }
    } else if (a instanceof Comparable<?>) {
      order = Casts.<Comparable<Object>>restore(a).compareTo(b);
    }
    if (order != 0) {
      return order;
    }
    if (lenient) {
      int byHash = Integer.compare(a.hashCode(), b.hashCode());
      return byHash != 0 ? byHash : a.toString().compareTo(b.toString());
    }
    Object culprit = a instanceof Comparable<?> ? b : a;
    throw new IllegalArgumentException(
        "The unequal leaves %s and %s have no order. Make %s Comparable, consistently with equals."
            .formatted(a, b, culprit.getClass().getTypeName()));
  }

  /**
   * The positions of the parts in the order of their keys, if those are leaves with an order of
   * their own, which no substitution can change; otherwise null.
   */
  public static int @Nullable [] ofKeys(Shape.Unordered unordered) {
    Shape shape = unordered.shape();
    for (Object element : unordered.elements()) {
      Object key = shape.keyOf(element);
      if (!(key instanceof Comparable<?>) || Shapes.lenient(key).kind != Shape.Kind.LEAF) {
        return null;
      }
    }
    try {
      return unordered.sorted((a, b) -> compare(shape.keyOf(a), shape.keyOf(b), false));
    } catch (IllegalArgumentException noOrder) {
      return null;
    }
  }

  private static @Nullable Shape containerShape(Object leaf) {
    if (leaf instanceof Comparable<?>) {
      return null;
    }
    Shape shape = Shapes.lenient(leaf);
    return shape.isContainer() ? shape : null;
  }

  private static Class<?> typeOf(Object leaf, @Nullable Shape container) {
    if (container != null) {
      return container.family;
    }
    return leaf instanceof Enum<?> constant ? constant.getDeclaringClass() : leaf.getClass();
  }

  private static @Nullable Object[] elements(Shape shape, Object container, boolean lenient) {
    @Nullable Object[] parts = shape.parts(container);
    if (shape.kind == Shape.Kind.UNORDERED) {
      Arrays.sort(parts, (x, y) -> compare(x, y, lenient));
    }
    @Nullable Object[] labelled = Arrays.copyOf(parts, parts.length + 1);
    System.arraycopy(parts, 0, labelled, 1, parts.length);
    labelled[0] = shape.label(container);
    return labelled;
  }
}

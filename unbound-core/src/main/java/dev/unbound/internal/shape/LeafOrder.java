package dev.unbound.internal.shape;

import dev.unbound.internal.Casts;
import dev.unbound.internal.name.Sort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Orders leaves: by {@code Comparable}, and containers of leaves by their elements. Where any
 * repeatable order will do, a record goes by its components, and anything else by its text and then
 * its fields. No hash is ever used, since it may be an identity hash or be made from one.
 */
public final class LeafOrder {
  /** As {@code Object.toString} prints it. */
  private static final Pattern HASH = Pattern.compile("(?<=[\\w;])@\\p{XDigit}{1,8}\\b");

  /** How many objects deep fields are read. They may lead round in a circle. */
  private static final int DEPTH = 3;

  private LeafOrder() {}

  /**
   * Zero exactly for equal leaves, and throws where they have no order. With {@code lenient}, it
   * never throws, and is zero too for leaves that nothing but identity tells apart.
   */
  public static int compare(@Nullable Object a, @Nullable Object b, boolean lenient) {
    return compare(a, b, lenient, DEPTH);
  }

  private static int compare(@Nullable Object a, @Nullable Object b, boolean lenient, int depth) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    }
    if (a.equals(b)) {
      return 0;
    }
    Shape left = containerShape(a);
    Shape right = containerShape(b);
    Comparator<@Nullable Object> inside = (x, y) -> compare(x, y, lenient, depth);
    int order = 0;
    if (left != null && right != null && left.family == right.family) {
      order = Arrays.compare(elements(left, a, inside), elements(right, b, inside), inside);
    } else if (typeOf(a, left) != typeOf(b, right)) {
      if (lenient
          || ((left != null || a instanceof Comparable<?>)
              && (right != null || b instanceof Comparable<?>))) {
        order = Sort.of(typeOf(a, left)).compareTo(Sort.of(typeOf(b, right)));
      }
    } else if (a instanceof Comparable<?>) {
      order = Casts.<Comparable<Object>>restore(a).compareTo(b);
    }
    if (order != 0 || lenient) {
      return order != 0 || left != null ? order : byContents(a, b, depth);
    }
    Object culprit = a instanceof Comparable<?> ? b : a;
    throw new IllegalArgumentException(
        "The unequal leaves %s and %s have no order. Make %s Comparable, consistently with equals."
            .formatted(a, b, culprit.getClass().getTypeName()));
  }

  /** For two unequal leaves of one class. */
  private static int byContents(Object a, Object b, int depth) {
    @Nullable Object[] left = LeafParts.components(a);
    @Nullable Object[] right = LeafParts.components(b);
    if (left != null && right != null) {
      return Arrays.compare(left, right, (x, y) -> compare(x, y, true, depth));
    }
    int byText = text(a).compareTo(text(b));
    return byText != 0 || depth == 0
        ? byText
        : Arrays.compare(
            LeafParts.state(a), LeafParts.state(b), (x, y) -> compare(x, y, true, depth - 1));
  }

  private static String text(Object leaf) {
    return HASH.matcher(String.valueOf(leaf)).replaceAll("");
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

  private static @Nullable Object[] elements(
      Shape shape, Object container, Comparator<@Nullable Object> order) {
    @Nullable Object[] parts = shape.parts(container);
    if (shape.kind == Shape.Kind.UNORDERED) {
      Arrays.sort(parts, order);
    }
    @Nullable Object[] labelled = Arrays.copyOf(parts, parts.length + 1);
    System.arraycopy(parts, 0, labelled, 1, parts.length);
    labelled[0] = shape.label(container);
    return labelled;
  }
}

package dev.unbound;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * {@link Ignore}, in which a value that is not syntax is a leaf and never an error. To carry that
 * rule into a container, each of its elements is presented in an {@code Ignore} of its own.
 */
final class IgnoreShape extends Shape {
  IgnoreShape() {
    super(Kind.IGNORE, Ignore.class);
  }

  static boolean isContainer(Shape shape) {
    return shape instanceof ContainerShape || shape == Combinators.PAIR;
  }

  @Override
  @Nullable Object[] parts(Object node) {
    Object value = ((Ignore<?>) node).value();
    Shape shape = Shapes.lenient(value);
    if (value == null || shape.kind == Kind.LEAF) {
      return NO_PARTS;
    }
    if (!isContainer(shape)) {
      return new Object[] {value};
    }
    @Nullable Object[] parts = shape.parts(value);
    if (shape.kind == Kind.UNORDERED) {
      Comparison.arrange(parts);
    }
    for (int i = 0; i < parts.length; i++) {
      parts[i] = new Ignore<@Nullable Object>(parts[i]);
    }
    return parts;
  }

  @Override
  Object make(Object original, @Nullable Object[] parts) {
    Object value = ((Ignore<?>) original).value();
    Shape shape = Shapes.lenient(value);
    if (value == null || !isContainer(shape)) {
      return new Ignore<@Nullable Object>(parts[0]);
    }
    for (int i = 0; i < parts.length; i++) {
      parts[i] = ((Ignore<?>) requireNonNull(parts[i])).value();
    }
    return new Ignore<>(shape.make(value, parts));
  }

  @Override
  @Nullable Object begin(Object node, Walk walk) {
    reportUnordered(node, walk);
    return super.begin(node, walk);
  }

  @Override
  @Nullable Object map(Object node, Walk walk, int room) {
    reportUnordered(node, walk);
    return super.map(node, walk, room);
  }

  /** The walk will see only the wrapped elements, and must still know that they may merge. */
  private static void reportUnordered(Object node, Walk walk) {
    Object value = ((Ignore<?>) node).value();
    Shape shape = Shapes.lenient(value);
    if (value != null && shape.kind == Kind.UNORDERED) {
      walk.unordered(shape, shape.parts(value));
    }
  }

  @Override
  boolean mayBeMutable(Object node) {
    Object value = ((Ignore<?>) node).value();
    return value != null && Shapes.lenient(value).mayBeMutable(value);
  }
}

package dev.unbound.internal.shape;

import static java.util.Objects.requireNonNull;

import dev.unbound.Ignore;
import org.jspecify.annotations.Nullable;

/**
 * {@link Ignore}, in which a value that is not syntax is a leaf and never an error. To carry that
 * rule into a container, each of its elements is presented in an {@code Ignore} of its own.
 */
final class IgnoreShape extends Shape {
  IgnoreShape() {
    super(Kind.IGNORE, Ignore.class);
  }

  private static boolean isUnwrapped(Shape shape) {
    return shape instanceof ContainerShape || shape == Combinators.PAIR;
  }

  @Override
  public @Nullable Object[] parts(Object node) {
    Object value = ((Ignore<?>) node).value();
    Shape shape = Shapes.lenient(value);
    if (value == null || shape.kind == Kind.LEAF) {
      return NO_PARTS;
    }
    if (!isUnwrapped(shape)) {
      return new Object[] {value};
    }
    @Nullable Object[] parts = shape.parts(value);
    for (int i = 0; i < parts.length; i++) {
      parts[i] = new Ignore<@Nullable Object>(parts[i]);
    }
    return parts;
  }

  @Override
  public Object make(Object original, @Nullable Object[] parts) {
    Object value = ((Ignore<?>) original).value();
    Shape shape = Shapes.lenient(value);
    if (value == null || !isUnwrapped(shape)) {
      return new Ignore<@Nullable Object>(parts[0]);
    }
    for (int i = 0; i < parts.length; i++) {
      parts[i] = ((Ignore<?>) requireNonNull(parts[i])).value();
    }
    return new Ignore<>(shape.make(value, parts));
  }

  @Override
  public @Nullable Unordered unordered(Object node, @Nullable Object[] parts) {
    Object value = ((Ignore<?>) node).value();
    Shape shape = Shapes.lenient(value);
    return value != null && shape.kind == Kind.UNORDERED && isUnwrapped(shape)
        ? new Unordered(shape, shape.parts(value))
        : null;
  }

  @Override
  public boolean mayBeMutable(Object node) {
    Object value = ((Ignore<?>) node).value();
    return value != null && Shapes.lenient(value).mayBeMutable(value);
  }
}

package dev.unbound;

import org.jspecify.annotations.Nullable;

/** Finds the {@link Shape} of a value. */
final class Shapes {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return classify(type);
        }
      };

  private Shapes() {}

  /** Throws for a value that holds names where no walk could reach them. */
  static Shape of(@Nullable Object value) {
    if (value == null) {
      return AtomShape.LEAF;
    }
    Shape shape = SHAPES.get(value.getClass());
    if (shape == AtomShape.SUSPECT) {
      Leaves.check(value);
    }
    return shape;
  }

  /** Takes whatever is not syntax for a leaf. */
  static Shape lenient(@Nullable Object value) {
    return value == null ? AtomShape.LEAF : SHAPES.get(value.getClass());
  }

  static Shape ofClass(Class<?> type) {
    return SHAPES.get(type);
  }

  private static Shape classify(Class<?> type) {
    for (Shape shape : Combinators.ALL) {
      if (shape.family == type) {
        return shape;
      }
    }
    if (Enum.class.isAssignableFrom(type)) {
      return AtomShape.LEAF;
    }
    Shape shape = GeneratedCode.recordShape(type);
    if (shape == null) {
      shape = GeneratedCode.adaptedShape(type);
    }
    if (shape == null) {
      shape = ContainerShape.of(type);
    }
    if (shape == null) {
      shape = Leaves.cannotHoldNames(type) ? AtomShape.LEAF : AtomShape.SUSPECT;
    }
    return shape;
  }
}

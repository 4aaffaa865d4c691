package dev.unbound.internal.shape;

import dev.unbound.hooks.Derived;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Shape} of a value. */
public final class Shapes {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return classify(type);
        }
      };

  /** A top-down pass asks at every node. A refusal is thrown, and so is not remembered. */
  private static final ClassValue<Boolean> VISITABLE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          if (!GeneratedCode.isSyntax(type) && GeneratedCode.adaptedShape(type) == null) {
            throw new IllegalArgumentException(
                "Cannot visit the values of %s: expected a @Syntax type, one of its cases, or an adapted class."
                    .formatted(type.getName()));
          }
          return true;
        }
      };

  private Shapes() {}

  /** Throws for a value that holds names where no walk could reach them. */
  public static Shape of(@Nullable Object value) {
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
  public static Shape lenient(@Nullable Object value) {
    return value == null ? AtomShape.LEAF : SHAPES.get(value.getClass());
  }

  /** The generated code for a value, if it is a record of syntax. */
  public static @Nullable Derived codeOf(Object value) {
    return of(value) instanceof RecordShape record ? record.code : null;
  }

  /** Refuses a type whose values a walk might pass without seeing. */
  public static <S> Class<S> checkVisitable(Class<S> type) {
    VISITABLE.get(type);
    return type;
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

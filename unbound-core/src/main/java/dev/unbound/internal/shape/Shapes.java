package dev.unbound.internal.shape;

import dev.unbound.hooks.Derived;
import dev.unbound.internal.PerClass;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Shape} of a value. */
public final class Shapes {
  private static final PerClass<Shape> SHAPES =
      new PerClass<>() {
        @Override
        protected Shape compute(Class<?> type) {
          return classify(type);
        }

        /** Any other class may yet get an adapter, or lose one with the adapter's loader. */
        @Override
        protected boolean isProvisional(Class<?> type, Shape shape) {
          return !(shape instanceof RecordShape || Combinators.ALL.contains(shape));
        }
      };

  /** A top-down pass asks at every node. A refusal is thrown, and so is not remembered. */
  private static final ClassValue<Boolean> VISITABLE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          if (!GeneratedCode.isSyntax(type) && Adapters.shapeOf(type) == null) {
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
    return shape == AtomShape.SUSPECT ? ofSuspect(value) : shape;
  }

  private static Shape ofSuspect(Object value) {
    try {
      Leaves.check(value);
      return AtomShape.SUSPECT;
    } catch (IllegalStateException refusal) {
      // This thread's loader may show an adapter that the first thread's did not.
      Shape adapted = Adapters.shapeOf(value.getClass());
      if (adapted == null) {
        throw refusal;
      }
      return adapted;
    }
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

  /** Called when there is a new adapter, which may serve a class that has been met already. */
  static void reconsider() {
    SHAPES.forget();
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
      shape = Adapters.shapeOf(type);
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

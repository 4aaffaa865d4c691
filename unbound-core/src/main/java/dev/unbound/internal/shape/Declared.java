package dev.unbound.internal.shape;

import org.jspecify.annotations.Nullable;

/** Finds shapes by class, for a reader, which has a declared type but no value yet. */
public final class Declared {
  private Declared() {}

  /** Whether the class is annotated {@code @Syntax}, or has a supertype that is. */
  public static boolean isSyntax(Class<?> type) {
    return GeneratedCode.isSyntax(type);
  }

  /** Null if the record is not syntax. */
  public static @Nullable RecordShape record(Class<?> type) {
    return GeneratedCode.recordShape(type);
  }

  /** Null if neither the class nor a supertype has an adapter. */
  public static @Nullable AdaptedShape adapted(Class<?> type) {
    return Adapters.shapeOf(type) instanceof AdaptedShape shape ? shape : null;
  }
}

package dev.unbound.internal.store;

import dev.unbound.hooks.Case;
import dev.unbound.internal.shape.Declared;
import dev.unbound.internal.shape.RecordShape;
import org.jspecify.annotations.Nullable;

/** Makes the values of one record of syntax through its generated code, with no reflection. */
public final class Maker {
  private final RecordShape shape;

  private Maker(RecordShape shape) {
    this.shape = shape;
  }

  /** Whether the class is annotated {@code @Syntax}, or has a supertype that is. */
  public static boolean isSyntax(Class<?> type) {
    return Declared.isSyntax(type);
  }

  /** Null if the record is not syntax. */
  public static @Nullable Maker of(Class<?> record) {
    RecordShape shape = Declared.record(record);
    return shape == null ? null : new Maker(shape);
  }

  /** Whether no binder reaches into a component. */
  public boolean isOpaque(int component) {
    return shape.role(component) == Case.LEAF;
  }

  public Object make(@Nullable Object[] components) {
    // A record's shape does not look at the original.
    return shape.make(this, components);
  }
}

package dev.unbound;

import dev.unbound.hooks.Case;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Bind#of} does to a term at once, although closing it is put off: copies the
 * collections that are given directly, and checks what the processor could not. It stops at the
 * components of records that are known to be terms.
 */
final class Snapshot extends Walk {
  private static final Snapshot WALK = new Snapshot();

  private Snapshot() {}

  static @Nullable Object of(@Nullable Object term) {
    return Task.complete(WALK.begin(term), 0);
  }

  @Override
  @Nullable Object begin(@Nullable Object value) {
    Shape shape = Shapes.of(value);
    if (value == null || !shape.hasUncheckedParts()) {
      return value;
    }
    shape.checkPlace(this);
    return new PartsTask(this, value, shape, shape.parts(value), shape.mayBeMutable(value)) {
      @Override
      boolean visits(char role) {
        return role == Case.UNCHECKED;
      }
    };
  }

  @Override
  Object binder(Bind<?, ?> bind) {
    return bind;
  }

  @Override
  boolean allowsPatterns() {
    return false;
  }
}

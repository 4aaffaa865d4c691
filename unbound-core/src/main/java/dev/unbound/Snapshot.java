package dev.unbound;

import dev.unbound.hooks.Case;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Bind#of} does to a term at once, although closing it is put off: copies the
 * collections that are given directly, and checks what the processor could not. It stops at the
 * components of records that are known to be terms.
 */
final class Snapshot extends Walk {
  private static final Snapshot WALK = new Snapshot(true);
  private static final Snapshot NESTED = new Snapshot(false);

  /**
   * False inside a user's record or an {@link Ignore}. There a collection of leaves is itself a
   * leaf, whose declared class a copy might not have.
   */
  private final boolean direct;

  private Snapshot(boolean direct) {
    this.direct = direct;
  }

  static @Nullable Object of(@Nullable Object term) {
    return of(term, true);
  }

  static @Nullable Object of(@Nullable Object term, boolean direct) {
    return Task.complete((direct ? WALK : NESTED).begin(term), 0);
  }

  @Override
  @Nullable Object begin(@Nullable Object value) {
    Shape shape = Shapes.of(value);
    if (value == null || !shape.hasUncheckedParts()) {
      return value;
    }
    shape.checkPlace(this);
    Snapshot inner = shape instanceof RecordShape || shape instanceof IgnoreShape ? NESTED : this;
    boolean copy = shape.mayBeMutable(value) && (inner.direct || holdsSyntax(value));
    return new PartsTask(inner, value, shape, shape.parts(value), copy) {
      @Override
      boolean visits(char role) {
        return role == Case.UNCHECKED;
      }
    };
  }

  static boolean holdsSyntax(Object collection) {
    List<@Nullable Object> pending = new ArrayList<>(List.of(collection));
    for (int i = 0; i < pending.size(); i++) {
      Object value = pending.get(i);
      Shape shape = Shapes.lenient(value);
      if (value != null
          && (IgnoreShape.isContainer(shape)
              || shape instanceof IgnoreShape
              || shape instanceof AdaptedShape)) {
        Collections.addAll(pending, shape.parts(value));
      } else if (shape.kind != Shape.Kind.LEAF) {
        return true;
      }
    }
    return false;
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

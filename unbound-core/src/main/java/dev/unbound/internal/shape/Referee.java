package dev.unbound.internal.shape;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.NoBody;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which of two equal terms survives when a set or a map merges them. They may differ in
 * what an {@link Ignore} holds, and the choice must not follow the order of iteration. That takes
 * the order of terms, which is built on shapes, so {@link Bind} supplies it, as it does equality.
 */
public abstract class Referee {
  /** A class of its own, because making a binder calls this one. */
  private static final class Prototype {
    static final Referee BIND = Bind.of(NoBody.NONE, NoBody.NONE);
  }

  protected Referee() {}

  /** An order that also reads what is ignored, and never throws for want of one. */
  protected abstract int judge(Object a, Object b);

  static @Nullable Object survivor(@Nullable Object a, @Nullable Object b) {
    return a == b || a == null || b == null || Prototype.BIND.judge(a, b) <= 0 ? a : b;
  }
}

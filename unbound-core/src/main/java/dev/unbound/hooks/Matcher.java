package dev.unbound.hooks;

import org.jspecify.annotations.Nullable;

/** One test for alpha-equivalence, as generated code sees it. {@link Mapper} explains room. */
public abstract class Matcher {
  /** For the core alone. */
  protected Matcher() {}

  /** Compares two values of any type, either of which may be null. */
  public abstract boolean any(@Nullable Object a, @Nullable Object b, int room);

  /** Compares two {@code Bind}s, either of which may be null. */
  public abstract boolean bind(@Nullable Object a, @Nullable Object b, int room);
}

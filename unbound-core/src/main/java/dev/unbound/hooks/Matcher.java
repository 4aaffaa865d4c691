package dev.unbound.hooks;

import dev.unbound.internal.sharing.Sharing;
import org.jspecify.annotations.Nullable;

/** One test for alpha-equivalence, as generated code sees it. {@link Mapper} explains room. */
@SuppressWarnings("exports") // The superclass has no public method.
public abstract class Matcher extends Sharing {
  /** For the core alone. */
  protected Matcher() {}

  /** As {@link Mapper#enter}. */
  public final int enter(int room) {
    return room > 0 ? count(1) : -1;
  }

  /** Returns true, having noted that two nodes are equal in case they are shared. */
  public final boolean leave(int mark, Object a, Object b) {
    if (!isLight(mark)) {
      remember(mark, a, b, 0, b);
    }
    return true;
  }

  /** Compares two values of any type, either of which may be null. */
  public abstract boolean any(@Nullable Object a, @Nullable Object b, int room);

  /** Compares two {@code Bind}s, either of which may be null. */
  public abstract boolean bind(@Nullable Object a, @Nullable Object b, int room);
}

package dev.unbound.hooks;

import dev.unbound.internal.sharing.Sharing;
import org.jspecify.annotations.Nullable;

/**
 * One computation of a hash, as generated code sees it. {@link Mapper} explains room. Every method
 * that gives something returns true, so that calls can be chained.
 */
@SuppressWarnings("exports") // The superclass has no public method.
public abstract class Hasher extends Sharing {
  /** For the core alone. */
  protected Hasher() {}

  /** As {@link Mapper#enter}. */
  public final int enter(int room) {
    return room > 0 ? count(1) : -1;
  }

  /** Called once a node that was entered has been given in full. */
  public abstract boolean leave(int mark, Object node);

  /** Gives the hash of a record's binary name, before its components; or that of a primitive. */
  public abstract boolean token(int hash);

  /** Gives a component that is never entered. */
  public abstract boolean leaf(@Nullable Object value);

  /** Gives a value of any type, found from its class. */
  public abstract boolean any(@Nullable Object value, int room);
}

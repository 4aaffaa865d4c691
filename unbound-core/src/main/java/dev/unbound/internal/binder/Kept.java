package dev.unbound.internal.binder;

import dev.unbound.Bind;
import dev.unbound.Opened;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * What a binder was made from, which it keeps for its maker even after it is closed. It lives in
 * the binder, so that the maker retains nothing.
 *
 * @param maker a token, compared by identity
 * @param opened the pattern and the body
 */
public record Kept(Object maker, Opened<?, ?> opened) {
  /** A binder like any other that {@link Bind#of} makes, but for keeping its halves. */
  public static Bind<?, ?> bind(Object maker, Object pattern, Object body) {
    Bind<?, ?> bind = Bind.of(pattern, body);
    ((Binder) bind).entries = new Kept(maker, new Opened<>(pattern, body));
    VarHandle.storeStoreFence();
    return bind;
  }

  /** Null unless the binder was made with this token. */
  public static @Nullable Opened<?, ?> by(Object maker, Binder bind) {
    return bind.entries instanceof Kept kept && kept.maker == maker ? kept.opened : null;
  }
}

package dev.unbound.internal.pattern;

import dev.unbound.Name;
import java.util.Arrays;

/**
 * A pattern taken apart: its binders, its embedded terms, which binders each term sees, and how to
 * put it together with others. It keeps the elements of collections, so it is also a snapshot.
 *
 * <p>An embedded term is what an {@link Embed} holds, or an {@link Ignore}.
 */
public abstract class Layout {
  /** What a pattern is rebuilt with. Each is asked for once, from left to right. */
  public interface Filling {
    Name<?> binder(int index);

    Object term(int index);
  }

  protected Layout() {}

  public static Layout of(Object pattern) {
    Layout flat = FlatLayout.tryOf(pattern);
    return flat != null ? flat : NestedLayout.read(pattern);
  }

  /** The number of binders. */
  public abstract int arity();

  public abstract Name<?> binder(int index);

  /** The number of embedded terms. */
  public abstract int terms();

  public abstract Object term(int index);

  /** Throws if a name is repeated other than by shadowing. */
  public void checkLinear() {}

  /** False only if the embedded term sees none of the binders. */
  public abstract boolean seesBinders(int term);

  /** The binder that a name refers to in an embedded term, or in the body after the last; or -1. */
  public abstract int resolve(Name<?> name, int term);

  public abstract Object rebuild(Filling filling);

  /** A new array. */
  public final Name<?>[] binders() {
    Name<?>[] binders = new Name<?>[arity()];
    Arrays.setAll(binders, this::binder);
    return binders;
  }
}

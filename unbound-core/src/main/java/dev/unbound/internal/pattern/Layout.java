package dev.unbound.internal.pattern;

import dev.unbound.Name;
import java.util.function.IntFunction;

/**
 * A pattern taken apart: its binders, its embedded terms, which binders each term sees, and how to
 * put it together with others. It keeps the elements of collections, so it is also a snapshot.
 */
public abstract class Layout {
  /** From left to right. Never changed. */
  public final Name<?>[] binders;

  /** From left to right: what each {@link Embed} holds, and each {@link Ignore}. Never changed. */
  public final Object[] terms;

  protected Layout(Name<?>[] binders, Object[] terms) {
    this.binders = binders;
    this.terms = terms;
  }

  public static Layout of(Object pattern) {
    Layout flat = FlatLayout.tryOf(pattern);
    return flat != null ? flat : NestedLayout.read(pattern);
  }

  /** Throws if a name is repeated other than by shadowing. */
  public void checkLinear() {}

  /** False only if the embedded term sees none of the binders. */
  public abstract boolean seesBinders(int term);

  /** The binder that a name refers to in an embedded term, or in the body after the last; or -1. */
  public abstract int resolve(Name<?> name, int term);

  /** The pattern with other binders and embedded terms. */
  public abstract Object rebuild(IntFunction<Name<?>> newBinders, Object[] newTerms);
}

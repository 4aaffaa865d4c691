package dev.unbound.internal.binder;

import dev.unbound.Name;
import dev.unbound.internal.name.Clock;
import dev.unbound.internal.sharing.Sharing;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A template, and for each of its free slots an entry: a name, or for a variable's slot a term.
 *
 * <p>A closure is <em>settled</em> when its entries tell its free names exactly; see {@link
 * Settler}. Two closures are equal if they have the same template and the very same entries.
 */
public abstract sealed class Closure implements Sharing.ByValue permits Narrow, Wide {
  public final Template template;

  /**
   * Zero if the entries are distinct names. Otherwise a {@link Clock#stamp}, and no entry that is a
   * term holds a later name.
   */
  final int stamp;

  Closure(Template template, int stamp) {
    this.template = template;
    this.stamp = stamp;
  }

  /** The number of free slots. */
  public abstract int size();

  /** No slot that the template or its heirs use has this index, or a greater. */
  public abstract int slotLimit();

  public abstract boolean isSettled();

  /** Whether {@link #anyOf} is exact for every name whose id is {@code oldest} or greater. */
  public final boolean knows(long oldest) {
    return isSettled() || (!template.has(Template.DROPS) && Clock.isAfter(oldest, stamp));
  }

  /** One of the names that is free in the binder, or null. The closure must {@link #knows know}. */
  public abstract @Nullable Name<?> anyOf(Set<Name<?>> names);

  /** The free names of a settled closure, perhaps with repeats. */
  public abstract List<Name<?>> names();

  public abstract List<Object> entries();

  /**
   * The entries that hold any of some names, or all of them for null, in the order in which their
   * slots first occur. The closure must be settled, and not {@link Template#UNRANKED}.
   */
  public abstract List<Object> entriesInOrder(@Nullable Set<Name<?>> wanted);
}

package dev.unbound;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the loose indices of a suspended binder stand for.
 *
 * <p>An entry is a name, a term with no loose index, or {@link Both}; so nothing is ever shifted.
 * An environment is an array with an entry for each loose index, in order, and so keeps no dead
 * value alive. Only a wide binder, for which that copy could cost too much, shares a {@link Chain}.
 *
 * <p>A suspended binder also has a <em>stamp</em>. No fresh name made after it occurs in the binder
 * except as an entry of an array, so such a name is found or replaced without settling.
 */
final class Environments {
  /** A value for the variables, and a fresh name for the bare uses that substitution leaves. */
  record Both(Name<?> name, Object value) {}

  private Environments() {}

  static Object get(Settled template, Object environment, int loose) {
    return environment instanceof Object[] entries
        ? entries[slot(template, loose)]
        : ((Chain) environment).get(loose);
  }

  /**
   * A chain keeps entries that may be dead. Once settled they hold no environment, so they cannot
   * keep older dead ones in turn.
   */
  static void settle(Object entry) {
    if (!(entry instanceof Name<?>)) {
      new Survey().any(entry instanceof Both both ? both.value : entry, Walk.ROOM);
    }
  }

  private static int slot(Settled template, int loose) {
    return loose < Long.SIZE
        ? Long.bitCount(template.near & ((1L << loose) - 1))
        : Long.bitCount(template.near) + Arrays.binarySearch(template.far(), loose);
  }

  /** A stamp keeps 31 bits of the time, and leaves its lowest bit to {@link Bind}. */
  static int stampAt(long time) {
    return (int) time << 1;
  }

  /**
   * The entries of a suspended binder, if the names can occur in it only as entries, and each such
   * entry is sure to be used as a variable. Otherwise null, and the binder must be settled.
   */
  static Object @Nullable [] entriesThatDecide(
      Bind<?, ?> bind, Settled template, @Nullable Object environment, Targets names) {
    if (environment == null || template.isClosed()) {
      return null;
    }
    // The latest time that fits the stamp. If the clock has wrapped round, this errs on the safe
    // side.
    long now = Name.now();
    long stamped = now - ((stampAt(now) - bind.stamp()) >>> 1);
    if (names.oldest <= stamped) {
      return null;
    }
    if (!(environment instanceof Object[] entries)) {
      return new Object[0];
    }
    if (template.has(Summary.BARE | Summary.DROPS | Summary.KEYED)) {
      for (Object entry : entries) {
        if (entry instanceof Name<?> name && names.get(name) != null) {
          return null;
        }
      }
    }
    return entries;
  }
}

package dev.unbound;

import java.util.Arrays;

/** Collects what a {@link Settled} binder records about its contents, while they are walked. */
final class Summary {
  private static final int FILTER_BITS = 28;

  /** The bits that are the Bloom filter of free names. */
  static final int FILTER = (1 << FILTER_BITS) - 1;

  /** The body uses one of this binder's own names. Not passed on to the binders around it. */
  static final int USED = 1 << FILTER_BITS;

  /** A bound name occurs bare, so a value in an environment may need a name beside it. */
  static final int BARE = USED << 1;

  /**
   * Substitution may drop a use: one in the other components of a variable, or one in the {@link
   * Ignore} of a set element or map entry that merges with another. After a merge, a summary may
   * list names and indices that are gone.
   */
  static final int DROPS = USED << 2;

  /** A map has syntax for keys, so substitution may fail, and must not be put off. */
  static final int KEYED = USED << 3;

  static final int[] NO_INDICES = {};

  /** Bounds the cost of summarising or suspending one binder. With more, it is wide. */
  private static final int MOST_FAR = 32;

  private final int arity;
  private int[] far = NO_INDICES;
  private int farCount;

  long near;
  int wideReach;
  long newest;
  int bits;

  /** Starts the summary of a binder of this many names. */
  Summary(int arity) {
    this.arity = arity;
  }

  static int filterOf(Name<?> name) {
    return 1 << ((((name.hashCode() * Hashing.GOLDEN) >>> 16) * FILTER_BITS) >>> 16);
  }

  void add(Name<?> name) {
    if (name.isBound()) {
      addIndex(name.index());
    } else {
      bits |= filterOf(name);
      newest = Math.max(newest, name.id);
    }
  }

  /** Adds an index as it is counted inside the binder. */
  void addIndex(int index) {
    int loose = index - arity;
    if (loose >= Long.SIZE) {
      addFar(loose);
    } else if (loose >= 0) {
      near |= 1L << loose;
      if (wideReach > 0) {
        widen(loose + 1);
      }
    }
  }

  /** Adds a binder directly inside this one. */
  void add(Settled inner) {
    bits |= inner.bits & ~USED;
    newest = Math.max(newest, inner.newest);
    if (inner.isWide()) {
      if (inner.reach() > arity) {
        widen(inner.reach() - arity);
      }
      return;
    }
    if (arity < Long.SIZE) {
      near |= inner.near >>> arity;
      if (wideReach > 0) {
        widen(0);
      }
    }
    for (int index : inner.far()) {
      addIndex(index);
    }
  }

  /** Adds a term that has no loose index. */
  void add(Summary term) {
    bits |= term.bits;
    newest = Math.max(newest, term.newest);
  }

  private void addFar(int loose) {
    if (wideReach > 0) {
      widen(loose + 1);
      return;
    }
    int at = ~Arrays.binarySearch(far, 0, farCount, loose);
    if (at < 0) {
      return;
    }
    if (farCount == MOST_FAR) {
      widen(loose + 1);
      return;
    }
    if (farCount == far.length) {
      far = Arrays.copyOf(far, farCount == 0 ? 4 : MOST_FAR);
    }
    System.arraycopy(far, at, far, at + 1, farCount++ - at);
    far[at] = loose;
  }

  /** Gives up on the exact indices, and keeps only the furthest. */
  private void widen(int reach) {
    int known = farCount > 0 ? far[farCount - 1] + 1 : Long.SIZE - Long.numberOfLeadingZeros(near);
    wideReach = Math.max(wideReach, Math.max(reach, known));
    farCount = 0;
  }

  boolean isNear() {
    return farCount == 0 && wideReach == 0;
  }

  int[] far() {
    return farCount == 0 ? NO_INDICES : Arrays.copyOf(far, farCount);
  }
}

package dev.unbound.jackson;

import com.google.common.math.LongMath;

/**
 * The limit on the work of reading one table, with any that its leaves hold. A graph can be
 * exponential as a tree, and some of what building a term sets off does unfold it.
 */
final class Budget {
  static final long BASE = 1 << 22;
  static final long PER_VALUE = 64;

  /** What a size is cut to: far past any limit, but safe to add. */
  private static final long HUGE = 1L << 40;

  private final long limit;
  private long spent;

  /** The sizes, as trees, of the tables inside leaves so far. */
  long insideLeaves;

  Budget(int values) {
    this.limit = BASE + PER_VALUE * values;
  }

  static long cut(long size) {
    return Math.min(size, HUGE);
  }

  static long times(long size, int count) {
    return cut(LongMath.saturatedMultiply(size, count));
  }

  long left() {
    return limit - spent;
  }

  void spend(long steps, String work) {
    spent += steps;
    if (spent > limit) {
      throw new Refusal(
          "This is past the limit of %d steps (%d, and %d for each value in the input), which was reached in %s."
              .formatted(limit, BASE, PER_VALUE, work));
    }
  }
}

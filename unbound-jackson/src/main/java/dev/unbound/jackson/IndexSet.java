package dev.unbound.jackson;

import static java.util.Objects.requireNonNull;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A persistent set of indices: a Patricia trie, highest bits first, with 64 indices to a leaf. A
 * union passes over whatever its arguments share. Guava has none.
 */
final class IndexSet {
  static final IndexSet EMPTY = new IndexSet(0, 0);

  private static final int LEAF_BITS = 6;

  /** What all the leaves' numbers have above {@link #branch}. */
  private final int prefix;

  /** The bit that tells the two halves apart, or zero in a leaf. */
  private final int branch;

  private final long bits;
  private final @Nullable IndexSet low;
  private final @Nullable IndexSet high;
  final int size;

  private IndexSet(int leaf, long bits) {
    this.prefix = leaf;
    this.branch = 0;
    this.bits = bits;
    this.low = null;
    this.high = null;
    this.size = Long.bitCount(bits);
  }

  /** The halves are not empty, and each leaf of the first comes before each of the second. */
  private IndexSet(IndexSet low, IndexSet high) {
    this.branch = Integer.highestOneBit(low.prefix ^ high.prefix);
    this.prefix = low.prefix & -(branch << 1);
    this.bits = 0;
    this.low = low;
    this.high = high;
    this.size = low.size + high.size;
  }

  static IndexSet of(int index) {
    return new IndexSet(index >>> LEAF_BITS, 1L << index);
  }

  private IndexSet low() {
    return requireNonNull(low);
  }

  private IndexSet high() {
    return requireNonNull(high);
  }

  private boolean covers(int leaf) {
    return (branch == 0 ? leaf : leaf & -(branch << 1)) == prefix;
  }

  /** The halves may only have grown, or only have shrunk. */
  private IndexSet with(IndexSet newLow, IndexSet newHigh) {
    if (newLow.size == 0 || newHigh.size == 0) {
      return newLow.size == 0 ? newHigh : newLow;
    }
    return newLow.size + newHigh.size == size ? this : new IndexSet(newLow, newHigh);
  }

  IndexSet union(IndexSet other, Budget budget) {
    if (this == other || other.size == 0 || size == 0) {
      return size == 0 ? other : this;
    }
    if (branch < other.branch) {
      return other.union(this, budget);
    }
    budget.spend(1, "checking the scope of names");
    if (!covers(other.prefix)) {
      return prefix < other.prefix ? new IndexSet(this, other) : new IndexSet(other, this);
    }
    if (branch > other.branch) {
      return (other.prefix & branch) == 0
          ? with(low().union(other, budget), high())
          : with(low(), high().union(other, budget));
    }
    if (branch == 0) {
      long all = bits | other.bits;
      return all == bits ? this : all == other.bits ? other : new IndexSet(prefix, all);
    }
    IndexSet both = with(low().union(other.low(), budget), high().union(other.high(), budget));
    return both.size == other.size ? other : both;
  }

  IndexSet without(int index) {
    int leaf = index >>> LEAF_BITS;
    if (!covers(leaf)) {
      return this;
    }
    if (branch != 0) {
      return (leaf & branch) == 0
          ? with(low().without(index), high())
          : with(low(), high().without(index));
    }
    long rest = bits & ~(1L << index);
    return rest == bits ? this : rest == 0 ? EMPTY : new IndexSet(prefix, rest);
  }

  boolean contains(int index) {
    int leaf = index >>> LEAF_BITS;
    IndexSet set = this;
    while (set.branch != 0) {
      set = (leaf & set.branch) == 0 ? set.low() : set.high();
    }
    return set.prefix == leaf && (set.bits >>> index & 1) != 0;
  }

  /** {@code Integer.MAX_VALUE} if it is empty. */
  int least() {
    if (branch != 0) {
      return low().least();
    }
    return size == 0 ? Integer.MAX_VALUE : prefix << LEAF_BITS | Long.numberOfTrailingZeros(bits);
  }

  void forEach(IntConsumer action) {
    if (branch != 0) {
      low().forEach(action);
      high().forEach(action);
    }
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      action.accept(prefix << LEAF_BITS | Long.numberOfTrailingZeros(rest));
    }
  }
}

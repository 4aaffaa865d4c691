package dev.unbound.internal.sharing;

import org.jspecify.annotations.Nullable;

/**
 * Keeps one operation from unfolding a graph into a tree.
 *
 * <p>An identity table at every node would cost more than the operation. So at first only
 * <em>heavy</em> nodes are noted, as they are left: those with a few hundred nodes under them, not
 * counting what lies under other heavy ones. That depends on the node alone, so a large subterm
 * that is reached twice is sure to be noted twice. From then on the operation is <em>shared</em>,
 * and looks up and remembers every node.
 *
 * <p>That misses a large tree over a few shared light nodes, which is what substitution makes. To
 * copy those once is cheap, but {@code x := f(x, x)} over and over would double the term each time.
 * So an operation that rebuilds also {@linkplain #sample samples} them.
 */
public abstract class Sharing {
  /** What is remembered by its own {@code equals}. Anything else is remembered by identity. */
  public interface ByValue {}

  private static final int HEAVY = 256;
  private static final int SHARED = Integer.MIN_VALUE;

  /** A node or a pair of them, in some context, as a key of a table. */
  public record Key(Object node, @Nullable Object other, int context) {
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Key key
          && context == key.context
          && same(node, key.node)
          && same(other, key.other);
    }

    @Override
    public int hashCode() {
      return (hash(node) * 31 + hash(other)) * 31 + context;
    }

    private static boolean same(@Nullable Object a, @Nullable Object b) {
      return a == b || (a instanceof ByValue && a.equals(b));
    }

    private static int hash(@Nullable Object node) {
      return node instanceof ByValue ? node.hashCode() : System.identityHashCode(node);
    }
  }

  /** Negative once the operation is shared. */
  private int work;

  private @Nullable Notes notes;

  protected Sharing() {}

  /** Counts nodes on the way in. The mark is for {@link #isLight}; it is negative once shared. */
  protected final int count(int nodes) {
    int mark = work;
    work = mark + nodes;
    return mark;
  }

  protected final boolean isShared() {
    return work < 0;
  }

  /** Whether a node that is being left need not be remembered. */
  protected final boolean isLight(int mark) {
    // Both that the operation is not shared and that the difference is small, in one branch.
    return (((work - mark) & -HEAVY) | (work >>> 31)) == 0;
  }

  /**
   * How many nodes have been noted. The nodes that opening a binder makes are never met again, so
   * the binder must be noted itself if this has changed under it.
   */
  protected final int noted() {
    return notes == null ? 0 : notes.results.size();
  }

  /** Remembers the result for a node, or a pair of them, that is not light. */
  protected final void remember(
      int mark, Object node, @Nullable Object other, int context, Object result) {
    if (notes == null) {
      notes = new Notes();
    }
    boolean again = notes.results.put(new Key(node, other, context), result) != null;
    if (isShared()) {
      work = SHARED;
    } else if (again) {
      startSharing();
    } else {
      work = mark;
      notes.lastHeavy = mark;
    }
  }

  protected final boolean wantsSample() {
    return notes != null && notes.wantsSample();
  }

  /**
   * Offers a light node that was rebuilt. One above a heavy node is passed over, and so is a
   * variable, since templates share those.
   */
  protected void sample(int mark, Object node) {
    if (notes != null && mark >= notes.lastHeavy && work != mark && notes.keepsRepeating(node)) {
      startSharing();
    }
  }

  /** What was remembered since the operation became shared, or null. */
  protected final @Nullable Object recall(Object node, @Nullable Object other, int context) {
    return isShared() && notes != null ? notes.results.get(new Key(node, other, context)) : null;
  }

  /** Forgets every result, and is shared from now on. */
  protected final void startSharing() {
    work = SHARED;
    notes = null;
  }

  /** Forgets everything, for when nodes are about to mean something else. */
  protected final void forget() {
    work = 0;
    notes = null;
  }
}

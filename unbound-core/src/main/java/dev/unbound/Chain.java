package dev.unbound;

import org.jspecify.annotations.Nullable;

/**
 * The shared environment of wide binders: a stack of blocks with skew-binary jump pointers, for
 * pushing in constant time and look-up in logarithmic time.
 */
final class Chain {
  /** Small frames are copied into one block, so that a look-up misses the cache less often. */
  private static final int BLOCK = 32;

  private final Object[] entries;
  private final int start;
  private final int height;
  private final Chain parent;
  private final Chain jump;

  private Chain(@Nullable Chain below, Object[] entries) {
    this.entries = entries;
    if (below == null) {
      start = 0;
      height = 0;
      parent = this;
      jump = this;
    } else {
      start = below.start + below.entries.length;
      height = below.height + 1;
      parent = below;
      Chain far = below.jump;
      jump = below.height - far.height == far.height - far.jump.height ? far.jump : below;
    }
  }

  /** Pushes a frame, whose entries are in the order of their binders. */
  static Chain push(@Nullable Chain below, Object[] frame) {
    if (below == null || below.entries.length + frame.length > BLOCK) {
      return new Chain(below, frame);
    }
    Object[] block = new Object[below.entries.length + frame.length];
    System.arraycopy(below.entries, 0, block, 0, below.entries.length);
    System.arraycopy(frame, 0, block, below.entries.length, frame.length);
    return new Chain(below.height == 0 ? null : below.parent, block);
  }

  Object get(int index) {
    int position = start + entries.length - 1 - index;
    Chain block = this;
    while (block.start > position) {
      block = block.jump.start > position ? block.jump : block.parent;
    }
    return block.entries[position - block.start];
  }
}

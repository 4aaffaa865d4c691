package dev.unbound;

import org.jspecify.annotations.Nullable;

/**
 * The shared environment of wide binders: a stack of frames with skew-binary jump pointers, for
 * pushing in constant time and look-up in logarithmic time.
 */
final class Chain {
  private final Object[] entries;
  private final int start;
  private final int height;
  private final Chain parent;
  private final Chain jump;

  /** Pushes a frame, whose entries are in the order of their binders. */
  Chain(@Nullable Chain below, Object[] entries) {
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

  Object get(int index) {
    int position = start + entries.length - 1 - index;
    Chain frame = this;
    while (frame.start > position) {
      frame = frame.jump.start > position ? frame.jump : frame.parent;
    }
    return frame.entries[position - frame.start];
  }
}

package dev.unbound.internal.walk;

import dev.unbound.hooks.Case;
import dev.unbound.internal.shape.Shape;
import org.jspecify.annotations.Nullable;

/** Maps the parts of a node, and rebuilds it if any changed. */
public abstract class Parts extends Task {
  protected final Shape shape;
  protected final Object node;
  private final @Nullable Object[] parts;
  private final int @Nullable [] order;
  private boolean changed;

  /**
   * Visits the parts at the positions in {@code order}, or from left to right if that is null.
   * Either way each keeps its place.
   */
  protected Parts(Shape shape, Object node, @Nullable Object[] parts, int @Nullable [] order) {
    super(parts.length);
    this.shape = shape;
    this.node = node;
    this.parts = parts;
    this.order = order;
  }

  /** The mapped part, or a task for it. The role is one of {@link Case}'s, but not a leaf's. */
  protected abstract @Nullable Object map(Object part, char role);

  /** As {@link #resumedAt(int, Task)}, where an earlier part may have changed. */
  public final Task resumedAt(int step, Task pending, boolean changedBefore) {
    changed = changedBefore;
    return resumedAt(step, pending);
  }

  @Override
  protected final @Nullable Object start(int step) {
    int i = order == null ? step : order[step];
    Object part = parts[i];
    char role = shape.role(i);
    return part == null || role == Case.LEAF ? part : map(part, role);
  }

  @Override
  protected final void accept(int step, @Nullable Object result) {
    int i = order == null ? step : order[step];
    if (result != parts[i]) {
      parts[i] = result;
      changed = true;
    }
  }

  @Override
  protected Object finish() {
    return changed ? shape.make(node, parts) : node;
  }
}

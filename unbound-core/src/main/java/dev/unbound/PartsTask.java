package dev.unbound;

import dev.unbound.hooks.Case;
import org.jspecify.annotations.Nullable;

/** Maps the parts of a node from left to right, and rebuilds it if any changed. */
class PartsTask extends Task {
  private final Walk walk;
  private final Object node;
  private final Shape shape;
  private final @Nullable Object[] parts;
  private int current = -1;
  private boolean changed;

  /** With {@code copy}, the node is rebuilt even if no part changes. */
  PartsTask(Walk walk, Object node, Shape shape, @Nullable Object[] parts, boolean copy) {
    this.walk = walk;
    this.node = node;
    this.shape = shape;
    this.parts = parts;
    this.changed = copy;
  }

  boolean visits(char role) {
    return role != Case.LEAF;
  }

  @Override
  final boolean step(@Nullable Object answer) {
    if (current >= 0 && answer != parts[current]) {
      parts[current] = answer;
      changed = true;
    }
    while (++current < parts.length) {
      Object part = parts[current];
      char role = shape.role(current);
      if (part != null && visits(role)) {
        return role == Case.VARIABLE
            ? await(walk.occurrence(node, (Name<?>) part))
            : ask(walk, part);
      }
    }
    return finish(changed ? shape.make(node, parts) : node);
  }
}

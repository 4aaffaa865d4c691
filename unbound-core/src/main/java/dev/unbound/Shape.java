package dev.unbound;

import dev.unbound.hooks.Case;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the engine takes one class of values apart and puts it together again. */
abstract class Shape {
  /** In the order that {@link Terms#compare} gives to values of different kinds. */
  enum Kind {
    LEAF,
    NAME,
    NODE,
    UNORDERED,
    IGNORE,
    BIND,
    SET_BIND,
    TREC,
    EMBED,
    SHIFT,
    REBIND,
    TELESCOPE,
    REC
  }

  static final @Nullable Object[] NO_PARTS = {};

  final Kind kind;

  /** Only values of one family can be equal: every list is of the family {@code List}. */
  final Class<?> family;

  final int seed;
  private final boolean patternOnly;

  Shape(Kind kind, Class<?> family) {
    this.kind = kind;
    this.family = family;
    this.seed = family.getName().hashCode();
    this.patternOnly = kind.compareTo(Kind.EMBED) >= 0;
  }

  /** A new array of the node's parts, from left to right. */
  abstract @Nullable Object[] parts(Object node);

  /** A node like {@code original} with other parts. It may keep the array. */
  abstract Object make(Object original, @Nullable Object[] parts);

  /** One of the constants of {@link Case}. */
  char role(int part) {
    return Case.UNCHECKED;
  }

  boolean hasUncheckedParts() {
    return true;
  }

  /** A leaf that belongs to the node but is none of its parts. */
  @Nullable Object label(Object node) {
    return null;
  }

  /** What tells one part of an unordered node from the others: of a map's entry, just its key. */
  final @Nullable Object keyOf(@Nullable Object part) {
    return family == Map.class && part instanceof Pair<?, ?> entry ? entry.first() : part;
  }

  boolean mayBeMutable(Object node) {
    return false;
  }

  final void checkPlace(Walk walk) {
    if (patternOnly && !walk.allowsPatterns()) {
      throw new IllegalArgumentException(
          "Found the pattern combinator %s in a term. It belongs in the pattern of a Bind; for a pattern on its own, use Patterns."
              .formatted(family.getSimpleName()));
    }
  }

  /** The mapped node, or a task for it. Never recurses. */
  @Nullable Object begin(Object node, Walk walk) {
    checkPlace(walk);
    @Nullable Object[] parts = parts(node);
    if (kind == Kind.UNORDERED) {
      walk.unordered(this, parts);
    }
    return new PartsTask(walk, node, this, parts, false);
  }

  /** Maps the node by recursion. */
  @Nullable Object map(Object node, Walk walk, int room) {
    checkPlace(walk);
    @Nullable Object[] parts = parts(node);
    if (kind == Kind.UNORDERED) {
      walk.unordered(this, parts);
    }
    boolean changed = false;
    for (int i = 0; i < parts.length; i++) {
      Object part = parts[i];
      Object mapped = part == null ? null : walk.any(part, room - 1);
      if (mapped != part) {
        parts[i] = mapped;
        changed = true;
      }
    }
    return changed ? make(node, parts) : node;
  }
}

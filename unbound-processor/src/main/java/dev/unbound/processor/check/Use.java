package dev.unbound.processor.check;

import dev.unbound.processor.check.Shape.Kind;

/**
 * One type that a component holds, at any depth of its type arguments.
 *
 * @param shape the type
 * @param place whether it stands there as a term or as a pattern
 * @param holder the type that it is an argument of, or itself if it is the component's whole type
 */
record Use(Shape shape, Place place, Shape holder) {
  enum Place {
    /** Whichever the component's record is used as. */
    INHERITED,
    TERM,
    PATTERN,
    /** Inside {@code Ignore}: a term if it is syntax, and otherwise a leaf. */
    IGNORED
  }

  Kind kind() {
    return shape.kind();
  }

  /** Whether this type is a reason to enter the component, whatever its arguments are. */
  boolean needsTraversal() {
    return switch (kind()) {
      case LEAF, IGNORE, ORDERED, UNORDERED, CLOSED, ARRAY, MUTABLE -> false;
      case UNANNOTATED -> Shapes.mayBeSyntax(shape.element());
      default -> true;
    };
  }

  /** Whether only a value can tell what stands here. */
  boolean isDynamic() {
    return switch (kind()) {
      case TYPE_VARIABLE, ADAPTED, UNKNOWN, OPEN -> true;
      case UNANNOTATED -> needsTraversal();
      default -> false;
    };
  }
}

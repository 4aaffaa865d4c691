package dev.unbound;

import dev.unbound.hooks.Case;
import dev.unbound.hooks.Derived;
import org.jspecify.annotations.Nullable;

/** A user's record, handled by its generated code. */
final class RecordShape extends Shape {
  final Derived code;
  final boolean ownToString;
  private final int tag;
  private final String roles;
  private final int variable;
  private final boolean annotatedVariable;
  private final boolean unchecked;

  RecordShape(Derived code, int tag, Case description) {
    super(Kind.NODE, description.type());
    this.code = code;
    this.tag = tag;
    this.roles = description.roles();
    this.ownToString = description.ownToString();
    this.variable = roles.indexOf(Case.VARIABLE);
    this.unchecked = roles.indexOf(Case.UNCHECKED) >= 0;
    this.annotatedVariable = variable >= 0 && (unchecked || roles.indexOf(Case.TERM) >= 0);
  }

  boolean isVariable() {
    return variable >= 0;
  }

  boolean isOnlyAName() {
    return variable >= 0 && roles.length() == 1;
  }

  @Override
  @Nullable Object[] parts(Object node) {
    return code.parts(tag, node);
  }

  @Override
  Object make(Object original, @Nullable Object[] parts) {
    try {
      return code.make(tag, parts);
    } catch (ClassCastException e) {
      throw new IllegalArgumentException(
          "Cannot rebuild %s: a component was replaced by a value that its type cannot hold."
              .formatted(family.getName()),
          e);
    }
  }

  @Override
  char role(int part) {
    return roles.charAt(part);
  }

  @Override
  boolean hasUncheckedParts() {
    return unchecked;
  }

  @Override
  @Nullable Object begin(Object node, Walk walk) {
    @Nullable Object[] parts = parts(node);
    if (variable < 0
        || !(parts[variable] instanceof Name<?> name)
        || (annotatedVariable && !walk.replaces(name))) {
      return new PartsTask(walk, node, this, parts, false);
    }
    Object mapped = walk.occurrence(node, name);
    if (!(mapped instanceof Name<?>)) {
      return mapped;
    }
    parts[variable] = mapped;
    return name.equals(mapped) ? node : make(node, parts);
  }

  @Override
  @Nullable Object map(Object node, Walk walk, int room) {
    return annotatedVariable ? Task.complete(begin(node, walk), room) : code.map(node, walk, room);
  }
}

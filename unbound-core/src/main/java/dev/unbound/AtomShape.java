package dev.unbound;

import org.jspecify.annotations.Nullable;

/** Leaves, names and binders: the values that a walk does not take apart. */
final class AtomShape extends Shape {
  static final Shape LEAF = new AtomShape(Kind.LEAF, Object.class);
  static final Shape NAME = new AtomShape(Kind.NAME, Name.class);
  static final Shape BIND = new AtomShape(Kind.BIND, Bind.class);

  /** A class that is not syntax, but whose values may hide names. Each is checked when met. */
  static final Shape SUSPECT = new AtomShape(Kind.LEAF, Object.class);

  private AtomShape(Kind kind, Class<?> family) {
    super(kind, family);
  }

  @Override
  @Nullable Object[] parts(Object node) {
    return NO_PARTS;
  }

  @Override
  Object make(Object original, @Nullable Object[] parts) {
    return original;
  }

  @Override
  boolean hasUncheckedParts() {
    return false;
  }

  @Override
  Object begin(Object node, Walk walk) {
    if (this == NAME) {
      return walk.bare((Name<?>) node);
    }
    return this == BIND ? walk.binder((Bind<?, ?>) node) : node;
  }

  @Override
  @Nullable Object map(Object node, Walk walk, int room) {
    return Task.complete(begin(node, walk), room);
  }
}

package dev.unbound.internal.shape;

import dev.unbound.Bind;
import dev.unbound.Name;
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
  public @Nullable Object[] parts(Object node) {
    return NO_PARTS;
  }

  @Override
  public Object make(Object original, @Nullable Object[] parts) {
    return original;
  }

  @Override
  public boolean hasUncheckedParts() {
    return false;
  }
}

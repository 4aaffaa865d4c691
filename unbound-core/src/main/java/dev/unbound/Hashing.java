package dev.unbound;

import static java.util.Objects.requireNonNull;

import dev.unbound.hooks.Case;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A hash that agrees with alpha-equivalence, on an explicit stack. Binders keep theirs. */
final class Hashing {
  static final int GOLDEN = 0x9e3779b9;

  /** A node whose parts are being hashed. */
  private static final class Row {
    final @Nullable Object[] parts;
    final Shape shape;
    final @Nullable Settled binder;
    final @Nullable Row parent;
    int next;
    int hash;

    Row(
        @Nullable Object[] parts,
        Shape shape,
        int seed,
        @Nullable Settled binder,
        @Nullable Row parent) {
      this.parts = parts;
      this.shape = shape;
      this.hash = seed;
      this.binder = binder;
      this.parent = parent;
    }

    void add(int part) {
      hash = shape.kind == Shape.Kind.UNORDERED ? hash + mix(1, part) : mix(hash, part);
    }
  }

  private Hashing() {}

  static int mix(int hash, int next) {
    int mixed = (Integer.rotateLeft(hash, 5) * 31 + next) * GOLDEN;
    return mixed ^ (mixed >>> 15);
  }

  static int of(@Nullable Object term) {
    Row row = new Row(Shape.NO_PARTS, AtomShape.LEAF, 0, null, null);
    Row child = begin(term, row);
    if (child == null) {
      return row.hash;
    }
    row = child;
    while (true) {
      int i = row.next++;
      if (i >= row.parts.length) {
        int hash = row.hash == 0 ? 1 : row.hash;
        if (row.binder != null) {
          row.binder.hash = hash;
        }
        row = requireNonNull(row.parent);
        if (row.parent == null) {
          return hash;
        }
        row.add(hash);
      } else if (row.shape.role(i) == Case.LEAF) {
        row.add(leaf(row.parts[i]));
      } else {
        child = begin(row.parts[i], row);
        row = child == null ? row : child;
      }
    }
  }

  /** Adds the value's hash to its parent's and returns null, or returns the row to hash first. */
  private static @Nullable Row begin(@Nullable Object value, Row parent) {
    Shape shape = Shapes.of(value);
    int hash;
    if (value == null
        || shape.kind == Shape.Kind.LEAF
        || shape.kind == Shape.Kind.NAME
        || shape.kind == Shape.Kind.IGNORE) {
      hash = leaf(value);
    } else if (shape.kind == Shape.Kind.BIND || shape.kind == Shape.Kind.SET_BIND) {
      Settled settled =
          (value instanceof SetBind<?, ?> set ? set.key() : (Bind<?, ?>) value).settled();
      hash = settled.hash;
      if (hash == 0) {
        int seed = AtomShape.BIND.seed;
        for (Name<?> binder : settled.binders()) {
          seed = mix(seed, binder.stem().sort.hash);
        }
        return new Row(Comparison.contents(settled), AtomShape.BIND, seed, settled, parent);
      }
    } else {
      return new Row(
          shape.parts(value), shape, shape.seed + leaf(shape.label(value)), null, parent);
    }
    if (parent.parent == null) {
      parent.hash = hash;
    } else {
      parent.add(hash);
    }
    return null;
  }

  private static int leaf(@Nullable Object value) {
    // An enum's own hash differs from run to run.
    return value instanceof Enum<?> constant ? constant.name().hashCode() : Objects.hashCode(value);
  }
}

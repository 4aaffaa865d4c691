package dev.unbound.jackson;

import org.jspecify.annotations.Nullable;

/** A value that has been read, and what the checks on those around it need to know of it. */
final class Built {
  /** There is a set or a map inside, with anything but leaves for its elements or keys. */
  static final int HOLDS_SET = 1;

  /** There is a binder inside with more free names than the engine surely keeps in an array. */
  static final int HOLDS_WIDE = 2;

  static final Built[] NO_PARTS = {};

  final @Nullable Object value;

  /** Null for a leaf or a name. */
  final @Nullable Composite form;

  /** None for a binder, since no check looks inside one again. */
  final Built[] parts;

  /** The free names, by their places in the {@link NameTable}. A pattern's binders are too. */
  IndexSet names = IndexSet.EMPTY;

  /** The number of its values as a tree, with those that may be hashed again counted again. */
  long size = 1;

  /** How many of those {@code Bind.of} would go through, were this its body. */
  long unchecked;

  int flags;

  /** How many times hashing it may open a binder around one set, and so hash the set again. */
  int reopenings;

  Built(@Nullable Object value, @Nullable Composite form, Built[] parts) {
    this.value = value;
    this.form = form;
    this.parts = parts;
  }

  static Built atom(@Nullable Object value) {
    return new Built(value, null, NO_PARTS);
  }

  /** With the sums of its parts. */
  static Built of(Object value, Composite form, Built[] parts, Budget budget) {
    Built built = new Built(value, form, form.role.binds() ? NO_PARTS : parts);
    for (Built part : parts) {
      built.names = built.names.union(part.names, budget);
      built.size = Budget.cut(built.size + part.size);
      built.unchecked = Budget.cut(built.unchecked + part.unchecked + 1);
      built.flags |= part.flags;
      built.reopenings = Math.max(built.reopenings, part.reopenings);
    }
    built.unchecked = form.isChecked() ? 0 : built.unchecked;
    return built;
  }

  boolean has(int anyFlag) {
    return (flags & anyFlag) != 0;
  }
}

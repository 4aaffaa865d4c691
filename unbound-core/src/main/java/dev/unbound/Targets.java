package dev.unbound;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The free names that an operation looks for, each with what it is to become. */
final class Targets {
  /** The Bloom filter of the names. */
  final int filter;

  /** The least id of a name. */
  final long oldest;

  private final @Nullable Name<?> onlyName;
  private final @Nullable Object onlyValue;
  private final @Nullable Map<Name<?>, ?> all;

  Targets(Name<?> name, Object value) {
    this.filter = Summary.filterOf(name);
    this.oldest = name.id;
    this.onlyName = name;
    this.onlyValue = value;
    this.all = null;
  }

  Targets(Map<Name<?>, ?> all) {
    int bits = 0;
    long least = Long.MAX_VALUE;
    for (Name<?> name : all.keySet()) {
      bits |= Summary.filterOf(name);
      least = Math.min(least, name.id);
    }
    this.filter = bits;
    this.oldest = least;
    this.onlyName = null;
    this.onlyValue = null;
    this.all = all;
  }

  @SuppressWarnings("ReferenceEquality") // Free names are interned.
  @Nullable Object get(Name<?> name) {
    if (all == null) {
      return name == onlyName ? onlyValue : null;
    }
    return name.id < oldest ? null : all.get(name);
  }

  boolean mayOccurIn(Settled settled) {
    return settled.mayHold(filter, oldest);
  }
}

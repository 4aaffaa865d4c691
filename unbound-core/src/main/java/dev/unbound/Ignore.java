package dev.unbound;

import org.jspecify.annotations.Nullable;

/**
 * Hides a value, such as a source position, from equality, hashing and order. It may stand in a
 * term or in a pattern.
 *
 * <p>Syntax inside it is a term whose names still follow their binders, are substituted and count
 * as free, so none goes stale. Any other value in it is a leaf, and needs no {@link Opaque}.
 *
 * @param value the hidden value
 * @param <T> its type
 */
public record Ignore<T extends @Nullable Object>(T value) {
  /** True for every {@code Ignore}, in constant time. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ignore<?>;
  }

  /** The same for every {@code Ignore}. */
  @Override
  public int hashCode() {
    return 0x16e0;
  }
}

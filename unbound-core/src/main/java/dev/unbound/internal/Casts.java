package dev.unbound.internal;

import org.jspecify.annotations.Nullable;

/** The one unchecked cast in the core. */
public final class Casts {
  private Casts() {}

  /**
   * Gives a value back the type that the engine erased. This is safe because every operation
   * rebuilds a value as its declared type, and values are checked against a name's sort on entry.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  public static <T extends @Nullable Object> T restore(@Nullable Object value) {
    return (T) value;
  }
}

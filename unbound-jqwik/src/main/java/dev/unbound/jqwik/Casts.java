package dev.unbound.jqwik;

/** The module's one unchecked cast. */
final class Casts {
  private Casts() {}

  /** Gives back the static type of a value that was built by reflection from that very type. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T restore(Object value) {
    return (T) value;
  }
}

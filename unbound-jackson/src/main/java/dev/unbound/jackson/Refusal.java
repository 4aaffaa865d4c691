package dev.unbound.jackson;

/** Why something cannot be written or read. Users get it as Jackson's exception, with the place. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason, null, false, false);
  }

  /** The reason for any failure, which may come from a user's constructor or adapter. */
  static String reason(Throwable failure) {
    if (failure instanceof StackOverflowError) {
      return "A set's element, a map's key or a leaf is too deep for the stack, as a record's own hashCode and equals recurse.";
    }
    return failure instanceof Refusal ? String.valueOf(failure.getMessage()) : failure.toString();
  }
}

package dev.unbound.jqwik;

import org.jspecify.annotations.Nullable;

/** A value could not be made this way, though it may be another. It never reaches the user. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejection(String reason, @Nullable Throwable cause) {
    super(reason, cause, false, false);
  }
}

package dev.unbound.examples.common;

import java.util.Locale;

/**
 * Bounds one walk over inferred types. A type can double with each definition, so inference on a
 * short program could otherwise run for ever.
 */
public final class TypeBudget {
  private static final int LARGEST_TYPE = 1_000_000;

  private final Position at;
  private int parts;

  /** For a walk that the syntax at this position asked for. */
  public TypeBudget(Position at) {
    this.at = at;
  }

  /** Counts one part, or throws a {@link ProgramException} if there are too many. */
  public void count() {
    if (++parts > LARGEST_TYPE) {
      throw new ProgramException(
          at,
          String.format(
              Locale.ROOT, "this type has more than %,d parts, which is the limit", LARGEST_TYPE));
    }
  }
}

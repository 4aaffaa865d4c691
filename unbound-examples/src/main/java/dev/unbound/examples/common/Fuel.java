package dev.unbound.examples.common;

import java.util.Locale;

/** A budget of steps for one evaluation, so that a program that never ends is stopped. */
public final class Fuel {
  public static final long DEFAULT_STEPS = 10_000_000;

  private final long limit;
  private long spent;

  public Fuel(long limit) {
    this.limit = limit;
  }

  /** A budget of {@link #DEFAULT_STEPS}. */
  public static Fuel standard() {
    return new Fuel(DEFAULT_STEPS);
  }

  /** Takes one step, or throws {@link Exhausted} if none is left. */
  public void spend() {
    if (spent >= limit) {
      throw new Exhausted(limit);
    }
    spent++;
  }

  public long spent() {
    return spent;
  }

  /** The budget ran out. {@link #orAt} gives the fault a position. */
  public static final class Exhausted extends ProgramException {
    private static final long serialVersionUID = 1;

    private Exhausted(long limit) {
      super(
          String.format(
              Locale.ROOT,
              "out of fuel after %,d step%s: evaluation may never end; raise --fuel to go further",
              limit,
              limit == 1 ? "" : "s"));
    }
  }
}

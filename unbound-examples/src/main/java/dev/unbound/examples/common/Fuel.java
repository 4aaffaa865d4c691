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
    spend(1, Position.NONE);
  }

  /** Takes some steps, or throws {@link Exhausted} if fewer are left. */
  public void spend(long steps) {
    spend(steps, Position.NONE);
  }

  /** As {@link #spend(long)}, with the place to blame. */
  public void spend(long steps, Position at) {
    if (steps > limit - spent) {
      throw new Exhausted(limit, at);
    }
    spent += steps;
  }

  public long spent() {
    return spent;
  }

  /** The budget ran out. {@link #orAt} gives the fault a position if it has none. */
  public static final class Exhausted extends ProgramException {
    private static final long serialVersionUID = 1;

    private Exhausted(long limit, Position at) {
      super(
          at,
          String.format(
              Locale.ROOT,
              "out of fuel after %,d step%s: evaluation may never end; raise --fuel to go further",
              limit,
              limit == 1 ? "" : "s"));
    }
  }
}

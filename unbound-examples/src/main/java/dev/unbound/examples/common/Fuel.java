package dev.unbound.examples.common;

import java.util.Locale;

/**
 * A budget of steps and of depth for one evaluation, so that a program that never ends is stopped.
 */
public final class Fuel {
  public static final long DEFAULT_STEPS = 10_000_000;

  private static final long DEFAULT_DEPTH = 3_000_000;

  /** The heap that is allowed for what one level holds. */
  private static final long BYTES_PER_LEVEL = 512;

  private static final long STEPS_PER_LOOK = 1 << 14;

  private final long limit;
  private final long depthLimit;
  private long spent;

  private Position reached = Position.NONE;

  public Fuel(long limit) {
    this(limit, depthFor(limit));
  }

  Fuel(long limit, long depthLimit) {
    this.limit = limit;
    this.depthLimit = depthLimit;
  }

  /** The default depth, which grows with the steps and shrinks with the heap. */
  static long depthFor(long steps) {
    long wanted = Math.max(DEFAULT_DEPTH, steps / DEFAULT_STEPS * DEFAULT_DEPTH);
    return Math.min(wanted, Runtime.getRuntime().maxMemory() / BYTES_PER_LEVEL);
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
    reach(at);
    if (steps > limit - spent) {
      throw new Exhausted(
          at,
          "out of fuel after "
              + counted(limit, "step")
              + ": evaluation may never end; raise --fuel to go further");
    }
    spent += steps;
    if (spent % STEPS_PER_LOOK < steps && heapIsFull()) {
      // The collector would otherwise labour for minutes over the last of it.
      System.gc();
      if (heapIsFull()) {
        throw new OutOfMemoryError();
      }
    }
  }

  private static boolean heapIsFull() {
    Runtime heap = Runtime.getRuntime();
    return heap.totalMemory() - heap.freeMemory() > heap.maxMemory() * 0.9;
  }

  public long spent() {
    return spent;
  }

  /** Throws {@link Exhausted} if an evaluator's stack may not have this size. */
  public void requireDepth(long size, Position at) {
    reach(at);
    if (size > depthLimit) {
      throw new Exhausted(
          at,
          "recursion passed the depth limit of "
              + counted(depthLimit, "level")
              + ", and may never end; raise --depth to go further");
    }
  }

  private static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  void reach(Position at) {
    reached = at.line() > 0 ? at : reached;
  }

  /** The last place that evaluation is known to have reached. */
  Position reached() {
    return reached;
  }

  /** The budget ran out. {@link #orAt} gives the fault a position if it has none. */
  public static final class Exhausted extends ProgramException {
    private static final long serialVersionUID = 1;

    private Exhausted(Position at, String message) {
      super(at, message);
    }
  }
}

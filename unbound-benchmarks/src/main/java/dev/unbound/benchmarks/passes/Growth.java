package dev.unbound.benchmarks.passes;

import com.sun.management.ThreadMXBean;
import dev.unbound.Terms;
import java.lang.management.ManagementFactory;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** The bytes that a pass and the hash of its result allocate, at a size and at ten times that. */
public record Growth(long small, long large) {
  private static final int WARM_UP_RUNS = 3;

  public static Growth of(Pass pass, Shape shape, int size) {
    return of(n -> Translation.of(pass.program(shape, n)), pass::library, size);
  }

  static Growth of(IntFunction<Expr> programs, UnaryOperator<Expr> pass, int size) {
    return LargeStack.call(
        () -> {
          // Loading classes allocates, which would swell the small figure and hide growth.
          for (int i = 0; i < WARM_UP_RUNS; i++) {
            allocated(programs.apply(size), pass);
          }
          return new Growth(
              allocated(programs.apply(size), pass), allocated(programs.apply(10 * size), pass));
        });
  }

  /** About 10 for a linear pass, and 100 for a quadratic one. */
  public double ratio() {
    return (double) large / small;
  }

  private static long allocated(Expr program, UnaryOperator<Expr> pass) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Terms.alphaHash(program);
    long before = threads.getCurrentThreadAllocatedBytes();
    Terms.alphaHash(pass.apply(program));
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}

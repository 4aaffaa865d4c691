package dev.unbound;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Holds the growth of some work by the bytes that it allocates, which no load can disturb. */
public final class Allocation {
  private Allocation() {}

  static long of(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  /** Four times the size must allocate at most six times as much. The input is not counted. */
  public static <T> void assertLinear(IntFunction<T> input, Consumer<T> work) {
    Build.withStack(
        64 * 1024,
        () -> {
          work.accept(input.apply(50));
          T small = input.apply(150);
          T large = input.apply(600);
          Terms.alphaHash(Arrays.asList(small, large));
          long few = of(() -> work.accept(small));
          long many = of(() -> work.accept(large));
          assertTrue(many <= 6 * few, () -> few + " bytes, and then " + many);
        });
  }
}

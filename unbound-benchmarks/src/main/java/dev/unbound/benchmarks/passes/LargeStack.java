package dev.unbound.benchmarks.passes;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Runs code that recurses as deep as a program is long. */
public final class LargeStack {
  private static final long BYTES = 1L << 30;

  private LargeStack() {}

  public static <T> T call(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
            work, task -> new Thread(null, task, "large-stack", BYTES).start())
        .join();
  }
}

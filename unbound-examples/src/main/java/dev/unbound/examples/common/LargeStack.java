package dev.unbound.examples.common;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Lets parsers, checkers and printers be plain recursive functions, even on very deep input. */
public final class LargeStack {
  /** Only address space: the system supplies memory for the part that is used. */
  private static final long BYTES = 512L << 20;

  private LargeStack() {}

  /** Runs the task on a new thread, and returns or throws what it does. */
  public static <T> T call(Supplier<T> task) {
    try {
      return CompletableFuture.supplyAsync(
              task, work -> new Thread(null, work, "large-stack", BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}

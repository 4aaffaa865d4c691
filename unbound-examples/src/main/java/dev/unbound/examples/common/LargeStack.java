package dev.unbound.examples.common;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Lets parsers, checkers and printers be plain recursive functions, even on very deep input. */
public final class LargeStack {
  /** Only address space: the system supplies memory for the part that is used. */
  private static final long BYTES = 512L << 20;

  private LargeStack() {}

  /** Runs the task on a new thread, and returns or throws what it does. */
  public static <T> T call(Supplier<T> task) {
    return call(task, work -> new Thread(null, work, "large-stack", BYTES).start());
  }

  static <T> T call(Supplier<T> task, Executor starter) {
    try {
      return CompletableFuture.supplyAsync(task, starter).join();
    } catch (OutOfMemoryError e) {
      // From starting the thread: what the task throws comes wrapped.
      throw new ProgramException(
          "the system refused a thread with a 512 MB stack; raise its limit on address space (ulimit -v) or on threads, or lower -Xmx in JAVA_OPTS");
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}

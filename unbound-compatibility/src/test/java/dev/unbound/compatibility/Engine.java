package dev.unbound.compatibility;

import dev.unbound.compatibility.driver.Driver;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongFunction;

/** The driver, loaded on one version of the library. */
final class Engine implements AutoCloseable {
  /** The driver pictures terms by recursion, and calls the records' own {@code equals}. */
  private static final long STACK_BYTES = 64L << 20;

  private static final int SECONDS_FOR_A_RUN = 120;

  private final URLClassLoader loader;
  private final LongFunction<?> driver;

  Engine(Jars jars, Path driverClasses) throws IOException, ReflectiveOperationException {
    loader = jars.loader(driverClasses);
    driver =
        (LongFunction<?>) loader.loadClass(Driver.class.getName()).getConstructor().newInstance();
  }

  /** Starts a run on a thread of its own. */
  Future<List<String>> start(long seed) {
    FutureTask<List<String>> run =
        new FutureTask<>(
            () -> ((List<?>) driver.apply(seed)).stream().map(String.class::cast).toList());
    Thread thread = new Thread(null, run, "seed " + seed, STACK_BYTES);
    thread.setContextClassLoader(loader);
    thread.setDaemon(true);
    thread.start();
    return run;
  }

  static List<String> await(Future<List<String>> run, String what) throws InterruptedException {
    try {
      return run.get(SECONDS_FOR_A_RUN, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw new AssertionError(what + " did not finish.", e);
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}

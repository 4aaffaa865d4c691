package dev.unbound.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.unbound.benchmarks.passes.Pass;
import dev.unbound.benchmarks.passes.Shape;
import dev.unbound.benchmarks.passes.Workload;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Runs each compiler pass on each shape of program, with the library and by hand.
 *
 * <p>A cell has three seconds, too few to warm a new JVM. So the cells share the one that JMH was
 * started in, which needs {@code -Xss64m} and is warmed once on all the passes. With {@code -f 1}
 * each has a JVM and a warm-up of its own.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 0, jvmArgsAppend = "-Xss64m")
public class Passes {
  public static final int SIZE = 1_600;

  private static final AtomicBoolean COLD = new AtomicBoolean(true);

  /** The two ways in which each pass is written. */
  public enum Version {
    LIBRARY,
    BY_HAND
  }

  @Param public Pass pass = Pass.ANF;
  @Param public Shape shape = Shape.NEAR;

  /**
   * JMH varies the last parameter fastest, so the two sides of a ratio run one after the other. As
   * two methods they would run minutes apart, and the machine's drift would count in the ratio.
   */
  @Param public Version version = Version.LIBRARY;

  private @Nullable Workload workload;

  @Setup
  public void build(Blackhole sink) {
    if (COLD.getAndSet(false)) {
      sink.consume(Workload.warmUp(Duration.ofSeconds(15)));
    }
    workload = new Workload(pass, shape, SIZE);
  }

  @Benchmark
  public int run() {
    Workload work = requireNonNull(workload);
    return version == Version.LIBRARY ? work.library() : work.byHand();
  }
}

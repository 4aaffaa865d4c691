package dev.unbound.benchmarks;

import dev.unbound.Terms;
import dev.unbound.benchmarks.lambda.Library;
import dev.unbound.benchmarks.lambda.Workloads;
import dev.unbound.benchmarks.wide.Wide;
import dev.unbound.benchmarks.wide.WideTerms;
import dev.unbound.examples.lambda.Expr;
import dev.unbound.examples.ml.Generator;
import dev.unbound.examples.ml.Pipeline;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The settings of every benchmark. Each first runs three languages through many operations, so that
 * the JIT sees the engine's call sites as mixed as they are in a real compiler.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms4g", "-Xmx4g", "-XX:+AlwaysPreTouch", "-Xss512m"})
public abstract class Warmed {
  private static final int ROUNDS = 20;

  @Setup
  public void runOtherLanguages(Blackhole sink) {
    String program = Generator.program(Generator.Shape.NESTED, 200);
    List<Expr> lambdas = Workloads.named("redexes");
    for (int round = 0; round < ROUNDS; round++) {
      sink.consume(Pipeline.run(program));
      Wide wide = WideTerms.function(2_000);
      Wide other = Terms.subst(WideTerms.free(0), new Wide.Unit(), wide);
      sink.consume(wide.equals(Terms.rewrite(Wide.class, WideTerms::copyVariable, wide)));
      sink.consume(Terms.swap(WideTerms.free(1), WideTerms.free(2), other).hashCode());
      sink.consume(Terms.compare(wide, other) + Terms.freeNames(other).size());
      for (Expr term : lambdas) {
        Expr normal = Library.INSTANTIATE.normalise(term);
        sink.consume(normal.equals(Library.UNBIND_THEN_SUBST.normalise(term)));
      }
    }
  }
}

package dev.unbound.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.unbound.benchmarks.lambda.Library;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.ml.Expr;
import dev.unbound.examples.ml.Generator;
import dev.unbound.examples.ml.Parser;
import dev.unbound.examples.ml.Pipeline;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Runs all the passes of the ML example on a generated program. */
public class Optimise extends Warmed {
  @Param({"2000", "20000"})
  public int size;

  @Param public Generator.Shape shape = Generator.Shape.NESTED;

  private @Nullable Expr program;

  @Setup
  public void parse() {
    program = Library.settled(Parser.parse(new Source(Generator.program(shape, size))));
  }

  @Benchmark
  public Expr passes() {
    return Library.settled(Pipeline.optimise(requireNonNull(program)));
  }
}

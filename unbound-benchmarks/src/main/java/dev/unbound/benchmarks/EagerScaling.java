package dev.unbound.benchmarks;

import dev.unbound.benchmarks.lambda.DeBruijn;
import dev.unbound.benchmarks.lambda.LocallyNameless;
import dev.unbound.benchmarks.lambda.Workloads;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** {@link Scaling#chain} on the paper's representation, where it is quadratic. */
public class EagerScaling extends Warmed {
  @Param({"1000", "10000"})
  public int size;

  private LocallyNameless nest = new LocallyNameless.Free(0);

  @Setup
  public void build() {
    nest = LocallyNameless.of(DeBruijn.of(Workloads.chain(size)));
  }

  @Benchmark
  public LocallyNameless chain() {
    return LocallyNameless.rebuild(nest, 0);
  }
}

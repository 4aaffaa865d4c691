package dev.unbound.benchmarks;

import dev.unbound.benchmarks.lambda.DeBruijn;
import dev.unbound.benchmarks.lambda.Library;
import dev.unbound.benchmarks.lambda.LocallyNameless;
import dev.unbound.benchmarks.lambda.Machine;
import dev.unbound.benchmarks.lambda.Named;
import dev.unbound.benchmarks.lambda.Workloads;
import dev.unbound.examples.lambda.Expr;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** Normalises every term of a workload, on each representation. */
public class Normalise extends Warmed {
  @Param({"lennart", "random15", "random20", "sort", "redexes"})
  public String workload = "";

  private List<Expr> terms = List.of();
  private List<DeBruijn> indexed = List.of();
  private List<Named> withNames = List.of();
  private List<LocallyNameless> nameless = List.of();

  @Setup
  public void load() {
    terms = Library.settled(Workloads.named(workload));
    indexed = terms.stream().map(DeBruijn::of).toList();
    withNames = indexed.stream().map(term -> Named.of(term, 0)).toList();
    nameless = indexed.stream().map(LocallyNameless::of).toList();
  }

  @Benchmark
  public void instantiate(Blackhole sink) {
    terms.forEach(term -> sink.consume(Library.INSTANTIATE.normalise(term)));
  }

  @Benchmark
  public void unbindThenSubst(Blackhole sink) {
    terms.forEach(term -> sink.consume(Library.UNBIND_THEN_SUBST.normalise(term)));
  }

  @Benchmark
  public void machine(Blackhole sink) {
    indexed.forEach(term -> sink.consume(Machine.normalise(term)));
  }

  @Benchmark
  public void deBruijn(Blackhole sink) {
    indexed.forEach(term -> sink.consume(DeBruijn.normalise(term)));
  }

  @Benchmark
  public void named(Blackhole sink) {
    withNames.forEach(term -> sink.consume(Named.normalise(term)));
  }

  @Benchmark
  public void locallyNameless(Blackhole sink) {
    nameless.forEach(term -> sink.consume(LocallyNameless.normalise(term)));
  }
}

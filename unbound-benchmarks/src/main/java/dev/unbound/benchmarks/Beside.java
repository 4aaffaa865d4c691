package dev.unbound.benchmarks;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.benchmarks.lambda.Library;
import dev.unbound.benchmarks.lambda.Workloads;
import dev.unbound.examples.lambda.Expr;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Replaces {@code y} in {@code y c}, where {@code c} is a closed binder of the given size. */
public class Beside extends Warmed {
  @Param({"100", "100000"})
  public int size;

  private final Name<Expr> name = Name.of(Expr.class, "y");
  private final Expr value = new Expr.Var(Name.of(Expr.class, "z"));
  private Expr term = value;
  private Bind<Name<Expr>, Expr> bind = Bind.of(name, term);

  @Setup
  public void build() {
    term = new Expr.App(new Expr.Var(name), Workloads.chain(size));
    bind = Library.settled(Bind.of(name, term));
  }

  @Benchmark
  public Expr subst() {
    return Library.settled(Terms.subst(name, value, term));
  }

  @Benchmark
  public Expr instantiate() {
    return Library.settled(Terms.instantiate(bind, value));
  }
}

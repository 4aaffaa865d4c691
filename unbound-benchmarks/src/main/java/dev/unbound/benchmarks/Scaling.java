package dev.unbound.benchmarks;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.Telescope;
import dev.unbound.benchmarks.lambda.Library;
import dev.unbound.benchmarks.lambda.Workloads;
import dev.unbound.examples.lambda.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Work on n binders, which should cost little more than n times the work on one. */
public class Scaling extends Warmed {
  @Param({"1000", "10000", "100000"})
  public int size;

  private Expr nest = Workloads.chain(1);
  private Bind<?, Expr> entries = telescopeOf(1);
  private Bind<?, Expr> names = patternOf(1);

  @Setup
  public void build() {
    nest = Workloads.chain(size);
    entries = telescopeOf(size);
    names = patternOf(size);
  }

  /** Opens and rebuilds nested binders whose uses reach far out. */
  @Benchmark
  public Expr chain() {
    List<Name<Expr>> binders = new ArrayList<>();
    List<Expr> uses = new ArrayList<>();
    Expr term = nest;
    while (term instanceof Expr.Lam lam) {
      Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
      Expr.App body = (Expr.App) opened.body();
      binders.add(opened.pattern());
      uses.add(body.function());
      term = body.argument();
    }
    for (int i = binders.size() - 1; i >= 0; i--) {
      term = new Expr.Lam(Bind.of(binders.get(i), new Expr.App(uses.get(i), term)));
    }
    return Library.settled(term);
  }

  /** Opens and rebuilds a telescope, each of whose entries uses a random earlier one. */
  @Benchmark
  public Object telescope() {
    return rebuilt(entries);
  }

  /** Opens and rebuilds a list of names, all of which the body uses. */
  @Benchmark
  public Object pattern() {
    return rebuilt(names);
  }

  /** Prints nested binders that are all called x. */
  @Benchmark
  public String print() {
    StringBuilder out = new StringBuilder();
    NameScope scope = NameScope.of(nest);
    Expr term = nest;
    while (term instanceof Expr.Lam lam) {
      Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
      Expr.App body = (Expr.App) opened.body();
      scope = scope.enter(opened.pattern());
      out.append('\\').append(scope.spell(opened.pattern())).append('.');
      out.append(scope.spell(((Expr.Var) body.function()).name())).append(' ');
      term = body.argument();
    }
    return out.append(scope.spell(((Expr.Var) term).name())).toString();
  }

  private static Object rebuilt(Bind<?, Expr> bind) {
    Opened<?, Expr> opened = bind.unbind();
    return Library.settled(Bind.of(opened.pattern(), opened.body()));
  }

  private static Bind<?, Expr> telescopeOf(int size) {
    Random random = new Random(1);
    List<Name<Expr>> binders = binders(size);
    List<Pair<Name<Expr>, Embed<Expr>>> entries = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Expr use = new Expr.Var(binders.get(random.nextInt(Math.max(i, 1))));
      entries.add(new Pair<>(binders.get(i), new Embed<>(use)));
    }
    return Library.settled(Bind.of(new Telescope<>(entries), new Expr.Var(binders.get(size - 1))));
  }

  private static Bind<?, Expr> patternOf(int size) {
    List<Name<Expr>> binders = binders(size);
    return Library.settled(Bind.of(binders, useAll(binders)));
  }

  private static Expr useAll(List<Name<Expr>> binders) {
    int half = binders.size() / 2;
    return half == 0
        ? new Expr.Var(binders.get(0))
        : new Expr.App(
            useAll(binders.subList(0, half)), useAll(binders.subList(half, binders.size())));
  }

  private static List<Name<Expr>> binders(int size) {
    return Stream.generate(() -> Name.<Expr>fresh(Expr.class, "x")).limit(size).toList();
  }
}

package dev.unbound.benchmarks.passes;

import dev.unbound.Name;
import dev.unbound.benchmarks.passes.Expr.Add;
import dev.unbound.benchmarks.passes.Expr.App;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.Lit;
import dev.unbound.benchmarks.passes.Expr.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Deep, bare nests of binders, each of which isolates one pattern of use. */
enum Nest {
  NEAR,
  FAR,
  BACK_90,
  BACK_120,
  CONSTANTS_20,
  CONSTANTS_40,
  CONSTANTS_200,
  CALLBACKS,
  CALLBACKS_ONE_FAR,
  INVARIANT_LETS;

  /** The one leaf of its kind in a chain of sums, at the very bottom. */
  static final Expr MARK = new Lit(-1);

  Expr of(int size) {
    Random random = new Random(2);
    return switch (this) {
      case NEAR -> sums(size, 1, i -> i - 1);
      case FAR -> sums(size, 1, random::nextInt);
      case BACK_90 -> sums(size, 1, i -> Math.max(0, i - 90));
      case BACK_120 -> sums(size, 1, i -> Math.max(0, i - 120));
      case CONSTANTS_20 -> sums(size, 20, i -> random.nextInt(20));
      case CONSTANTS_40 -> sums(size, 40, i -> random.nextInt(40));
      case CONSTANTS_200 -> sums(size, 200, i -> random.nextInt(200));
      case CALLBACKS -> callbacks(size, size);
      case CALLBACKS_ONE_FAR -> callbacks(size, 0);
      case INVARIANT_LETS -> invariantLets(size);
    };
  }

  /** Lets of literals, and then of sums: each adds a chosen binding to the one before. */
  private static Expr sums(int size, int constants, IntUnaryOperator choice) {
    List<Def> defs = new ArrayList<>();
    for (int i = 0; i < constants + size; i++) {
      Expr value = i < constants ? new Lit(i) : new Add(use(i - 1), use(choice.applyAsInt(i)));
      defs.add(Def.of(use(i).name(), value));
    }
    return Expr.lets(defs, new Add(use(defs.size() - 1), MARK));
  }

  /** Lambdas within lambdas, as CPS leaves them. The innermost uses the chosen parameter. */
  private static Expr callbacks(int size, int chosen) {
    Expr rest = use(chosen);
    for (int i = size; i >= 0; i--) {
      Expr call = new App(use(i), use(Math.max(0, i - 1)));
      rest = Expr.lambda(use(i).name(), new App(call, rest));
    }
    return rest;
  }

  /** A lambda whose parameter is used only after all its lets. */
  private static Expr invariantLets(int size) {
    Name<Expr> parameter = Expr.fresh("p");
    List<Def> defs =
        IntStream.range(0, size)
            .mapToObj(i -> Def.of(use(i).name(), i == 0 ? MARK : new Add(use(i - 1), new Lit(i))))
            .toList();
    return Expr.lambda(parameter, Expr.lets(defs, new Add(new Var(parameter), use(size - 1))));
  }

  private static Var use(int index) {
    return new Var(Name.of(Expr.class, "v" + index));
  }
}

package dev.unbound.benchmarks.lambda;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The limit: a call-by-name environment machine. It builds no term but the normal form, and passes
 * a variable argument on without wrapping it in a new thunk.
 */
public final class Machine {
  /** A term in an environment; or, with no term, the variable of the binder at a level. */
  private record Thunk(@Nullable DeBruijn term, @Nullable Cell environment, int level) {}

  /** A list of thunks, for environments and for the stack of arguments. */
  private record Cell(Thunk head, @Nullable Cell tail) {}

  private long steps;

  private Machine(long steps) {
    this.steps = steps;
  }

  public static DeBruijn normalise(DeBruijn term) {
    return new Machine(Long.MAX_VALUE).run(term, null, 0);
  }

  /** The number of reductions and binders that normalising takes, if it is within a limit. */
  static long steps(DeBruijn term, long limit) {
    Machine machine = new Machine(limit);
    machine.run(term, null, 0);
    return limit - machine.steps;
  }

  private DeBruijn run(DeBruijn start, @Nullable Cell startEnvironment, int depth) {
    DeBruijn term = start;
    Cell environment = startEnvironment;
    Cell stack = null;
    while (true) {
      if (term instanceof DeBruijn.App app) {
        Thunk argument =
            app.argument() instanceof DeBruijn.Var variable
                ? find(environment, variable.index())
                : new Thunk(app.argument(), environment, 0);
        stack = new Cell(argument, stack);
        term = app.function();
      } else if (term instanceof DeBruijn.Lam lam) {
        if (--steps < 0) {
          return term;
        }
        if (stack == null) {
          Cell inner = new Cell(new Thunk(null, null, depth), environment);
          return new DeBruijn.Lam(run(lam.body(), inner, depth + 1));
        }
        environment = new Cell(stack.head, environment);
        stack = stack.tail;
        term = lam.body();
      } else {
        Thunk thunk = find(environment, ((DeBruijn.Var) term).index());
        if (thunk.term == null) {
          return neutral(thunk.level, stack, depth);
        }
        term = thunk.term;
        environment = thunk.environment;
      }
    }
  }

  private DeBruijn neutral(int level, @Nullable Cell arguments, int depth) {
    DeBruijn result = new DeBruijn.Var(depth - 1 - level);
    for (Cell cell = arguments; cell != null; cell = cell.tail) {
      Thunk argument = cell.head;
      result =
          new DeBruijn.App(
              result,
              argument.term == null
                  ? new DeBruijn.Var(depth - 1 - argument.level)
                  : run(argument.term, argument.environment, depth));
    }
    return result;
  }

  private static Thunk find(@Nullable Cell environment, int index) {
    Cell cell = requireNonNull(environment);
    for (int i = 0; i < index; i++) {
      cell = requireNonNull(cell.tail);
    }
    return cell.head;
  }
}

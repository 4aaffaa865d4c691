package dev.unbound.examples.ml;

import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.LargeStack;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Source;

/** Every stage in one call: parsing, inference, all the passes, printing and evaluation. */
public final class Pipeline {
  /** The source's type, the optimised program, and that program's value, all as printed. */
  public record Result(String type, String program, String value) {}

  private Pipeline() {}

  /** Runs on a {@link LargeStack}. Throws a {@link ProgramException} for a faulty program. */
  public static Result run(String source) {
    return LargeStack.call(
        () -> {
          Expr program = Parser.parse(new Source(source));
          String type = Checker.printedType(program);
          Expr optimised = optimise(program);
          return new Result(
              type, Printer.print(optimised), Evaluator.run(optimised, Fuel.standard()));
        });
  }

  /** Applies every {@link Pass} in order, on the caller's stack. */
  public static Expr optimise(Expr program) {
    Expr result = program;
    for (Pass pass : Pass.values()) {
      result = pass.apply(result);
    }
    return result;
  }
}

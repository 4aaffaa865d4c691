package dev.unbound.examples.nu;

import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.LanguageCommand;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.TypePrinter;
import dev.unbound.examples.nu.Expr.Computation;
import dev.unbound.examples.nu.Reduction.Step;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ./example nu} */
@Command(name = "nu", description = "Evaluates a term of Odersky's calculus of local names.")
public final class NuCommand extends LanguageCommand {
  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "standard (the default) stops at a value; full reduces inside it too.")
  private Strategy strategy = Strategy.STANDARD;

  @Option(names = "--trace", description = "Print each step's rule and the term that it leaves.")
  private boolean trace;

  @Option(
      names = {"--typed", "--types"},
      description = "First infer a simple type, and print it.")
  private boolean typed;

  @Override
  protected void run(Source source, PrintWriter out) {
    Expr program = Parser.program(source);
    if (typed) {
      out.println(new TypePrinter().print(Checker.typeOf(program)));
    }
    Expr result = trace ? trace(program, out) : Evaluator.evaluate(program, strategy, fuel());

    if (result instanceof Computation stuck) {
      throw Stuck.fault(stuck);
    }
    out.println(Printer.print(result));
  }

  private Expr trace(Expr program, PrintWriter out) {
    Fuel fuel = fuel();
    Expr term = program;
    printStep("start", term, out);
    for (Optional<Step> step = strategy.step(term); step.isPresent(); step = strategy.step(term)) {
      fuel.spend(1, step.get().at());
      term = step.get().result();
      printStep(step.get().rule().name().toLowerCase(Locale.ROOT).replace('_', '-'), term, out);
    }
    return term;
  }

  private static void printStep(String label, Expr term, PrintWriter out) {
    out.println("%-10s %s".formatted(label, Printer.print(term)));
  }
}

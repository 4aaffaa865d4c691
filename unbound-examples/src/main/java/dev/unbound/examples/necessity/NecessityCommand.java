package dev.unbound.examples.necessity;

import dev.unbound.examples.common.LanguageCommand;
import dev.unbound.examples.common.Source;
import java.io.PrintWriter;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ./example necessity} */
@Command(
    name = "necessity",
    description = "Checks and evaluates a staged program, and prints its type and its value.")
public final class NecessityCommand extends LanguageCommand {
  @Option(names = "--trace", description = "Print the term before each step.")
  private boolean trace;

  @Override
  protected void run(Source source, PrintWriter out) {
    Expr program = Parser.program(source);
    String value =
        withFuel(
            program.at().value(),
            fuel -> {
              out.println(TypePrinter.print(Checker.typeOf(program, Map.of())));
              return Printer.print(evaluate(new Evaluator(program, fuel), out));
            });
    out.println(value);
  }

  private Expr evaluate(Evaluator evaluator, PrintWriter out) {
    if (trace) {
      for (Expr before = evaluator.term(); evaluator.step(); before = evaluator.term()) {
        out.println(Printer.print(before));
      }
    }
    return evaluator.finish();
  }
}

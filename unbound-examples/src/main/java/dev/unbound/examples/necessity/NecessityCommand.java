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
    out.println(TypePrinter.print(Checker.typeOf(program, Map.of())));

    Evaluator evaluator = new Evaluator(program, fuel());
    // A trace can be very long, so it stops when nobody is reading it.
    while (trace && !out.checkError()) {
      Expr before = evaluator.term();
      if (!evaluator.step()) {
        break;
      }
      out.println(Printer.print(before));
    }
    out.println(Printer.print(evaluator.finish()));
  }
}

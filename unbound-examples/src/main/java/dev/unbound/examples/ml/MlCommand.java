package dev.unbound.examples.ml;

import dev.unbound.examples.common.LanguageCommand;
import dev.unbound.examples.common.Source;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ./example ml} */
@Command(name = "ml", description = "Prints the type and the value of an ML program.")
public final class MlCommand extends LanguageCommand {
  @Option(
      names = {"--optimise", "--optimize"},
      description = "Run the optimiser's passes before evaluating.")
  private boolean optimise;

  @Option(names = "--show", description = "Optimise, and print the program after each pass.")
  private boolean show;

  @Override
  protected void run(Source source, PrintWriter out) {
    Expr program = Parser.parse(source);
    // Before the passes, which rely on types, and might drop an ill-typed part.
    String type = TypePrinter.print(Checker.check(program));
    if (optimise || show) {
      for (Pass pass : Pass.values()) {
        program = pass.apply(program);
        if (show) {
          out.println("-- after " + pass.title + "\n" + Printer.print(program) + "\n");
        }
      }
    }
    out.println(type);
    out.println(Evaluator.run(program, fuel()));
  }
}

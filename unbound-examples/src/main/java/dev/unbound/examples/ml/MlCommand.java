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
    String type = Checker.printedType(program);
    Expr toRun = optimise || show ? optimise(program, out) : program;
    out.println(type);
    String value = withFuel(program.at().value(), fuel -> Evaluator.run(toRun, fuel));
    out.println(value);
  }

  private Expr optimise(Expr source, PrintWriter out) {
    Expr program = source;
    for (Pass pass : Pass.values()) {
      program = pass.apply(program);
      if (show) {
        out.println("-- after " + pass.title + "\n" + Printer.print(program) + "\n");
      }
    }
    return program;
  }
}

package dev.unbound.examples.freshml;

import dev.unbound.examples.common.LanguageCommand;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.TypePrinter;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ./example freshml} */
@Command(name = "freshml", description = "Prints the type and the value of a FreshML program.")
public final class FreshMlCommand extends LanguageCommand {
  @Option(names = "--show", description = "First print the program as it was parsed.")
  private boolean show;

  @Override
  protected void run(Source source, PrintWriter out) {
    Program program = Parser.program(source);
    if (show) {
      out.println(Printer.print(program));
    }
    out.println(new TypePrinter().print(Checker.typeOf(program)));
    out.println(ValuePrinter.print(Evaluator.evaluate(program, fuel()), program));
  }
}

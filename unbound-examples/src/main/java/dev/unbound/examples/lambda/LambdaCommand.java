package dev.unbound.examples.lambda;

import dev.unbound.examples.common.LanguageCommand;
import dev.unbound.examples.common.Source;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ./example lambda} */
@Command(name = "lambda", description = "Prints the normal form of each untyped lambda term.")
public final class LambdaCommand extends LanguageCommand {
  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Strategy strategy = Strategy.NORMAL;

  @Override
  protected void run(Source source, PrintWriter out) {
    for (Parser.Entry entry : Parser.entries(source)) {
      Expr normal = withFuel(entry.position(), fuel -> strategy.normalise(entry.term(), fuel));
      out.println(Printer.print(normal));
    }
  }
}

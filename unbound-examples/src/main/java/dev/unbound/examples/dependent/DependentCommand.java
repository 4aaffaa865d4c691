package dev.unbound.examples.dependent;

import dev.unbound.examples.common.LanguageCommand;
import dev.unbound.examples.common.Source;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code ./example dependent} */
@Command(name = "dependent", description = "Checks a dependently typed program and its proofs.")
public final class DependentCommand extends LanguageCommand {
  @Override
  protected void run(Source source, PrintWriter out) {
    Program program = new Program();
    for (Statement statement : Parser.program(source)) {
      String result = withFuel(statement.position(), fuel -> program.run(statement, fuel));
      out.println(result);
    }
  }
}

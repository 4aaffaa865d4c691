package dev.unbound.examples.systemf;

import dev.unbound.examples.common.LanguageCommand;
import dev.unbound.examples.common.Source;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code ./example systemf} */
@Command(name = "systemf", description = "Checks and evaluates a System F program.")
public final class SystemFCommand extends LanguageCommand {
  @Override
  protected void run(Source source, PrintWriter out) {
    Program program = new Program();
    for (Statement statement : Parser.program(source)) {
      withFuel(statement.position(), fuel -> program.run(statement, fuel)).ifPresent(out::println);
    }
  }
}

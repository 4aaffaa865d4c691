package dev.unbound.examples.naming;

import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.examples.common.LanguageCommand;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.Source;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ./example naming} */
@Command(name = "naming", description = "Evaluates a program that reads and frees its names.")
public final class NamingCommand extends LanguageCommand {
  @Option(
      names = "--semantics",
      paramLabel = "KIND",
      description = "heap (the default), effect, clairvoyant or ordinal.")
  private Semantics semantics = Semantics.HEAP;

  @Option(
      names = "--show",
      description = "First print the final heap, the effect or the heap transformation.")
  private boolean show;

  @Option(
      names = "--join",
      description =
          "Bound a conditional's effect by joining both branches. Needs effect or ordinal.")
  private boolean join;

  @Override
  protected void run(Source source, PrintWriter out) {
    if (join && semantics != Semantics.EFFECT && semantics != Semantics.ORDINAL) {
      throw Faults.needsEffects("--join", Position.NONE);
    }
    Program.Start start = Parser.program(source).start();
    Run run = new Run(fuel()).joining(join);
    Semantics.Outcome outcome = semantics.evaluate(start, run);

    // The initial heap's names keep their spellings, and then those of the value.
    List<Name<Expr>> initial = List.copyOf(start.heap().keySet());
    NameScope names =
        Printer.namesOf(List.of(initial, outcome.value(), show ? run.names() : List.of()));
    if (show) {
      outcome.details().apply(names).forEach(out::println);
    }
    out.println(Printer.print(outcome.value(), names));
  }
}

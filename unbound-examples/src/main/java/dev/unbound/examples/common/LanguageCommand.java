package dev.unbound.examples.common;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/**
 * A language's subcommand. It takes {@code FILE} and {@code --fuel}, reads the file, calls {@link
 * #run} on a {@link LargeStack}, and turns a fault into a message and status 1. A subclass adds
 * picocli's {@code @Command} and any options of its own.
 */
public abstract class LanguageCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Spec
  private CommandSpec spec;

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  private StandardInput parent;

  @Parameters(paramLabel = "FILE", description = "The program, or - for standard input.")
  private String file = "";

  @Option(
      names = "--fuel",
      paramLabel = "STEPS",
      description = "Stop an evaluation after this many steps (default: ${DEFAULT-VALUE}).")
  private long steps = Fuel.DEFAULT_STEPS;

  /** Runs the program and prints its results. Throws a {@link ProgramException} for a fault. */
  protected abstract void run(Source source, PrintWriter out);

  /** A new budget of as many steps as {@code --fuel} allows. */
  protected final Fuel fuel() {
    return new Fuel(steps);
  }

  /** Does some work on a new budget, and blames {@code start} if it runs out at no better place. */
  protected final <T> T withFuel(Position start, Function<Fuel, T> work) {
    try {
      return work.apply(fuel());
    } catch (Fuel.Exhausted e) {
      throw e.orAt(start);
    }
  }

  @Override
  public final Integer call() {
    if (steps < 0) {
      throw new ParameterException(spec.commandLine(), "--fuel must be 0 or more, not " + steps);
    }
    return LargeStack.call(this::runAndReport);
  }

  private int runAndReport() {
    PrintWriter out = spec.commandLine().getOut();
    Source source = new Source("");
    try {
      source = Source.read(file, parent.standardInput());
      run(source, out);
      return out.checkError() ? fail(source, "the output could not be written") : 0;
    } catch (ProgramException e) {
      return fail(source, e);
    } catch (StackOverflowError e) {
      return fail(
          source, "out of stack: the program nests or recurses too deeply, and may never end");
    } catch (OutOfMemoryError e) {
      return fail(
          source,
          "out of memory: the program or its result is too large, and may grow for ever;"
              + " lower --fuel, or allow more memory with JAVA_OPTS=-Xmx8g");
    }
  }

  private int fail(Source source, String message) {
    return fail(source, new ProgramException(message));
  }

  private int fail(Source source, ProgramException fault) {
    spec.commandLine().getOut().flush();
    spec.commandLine()
        .getErr()
        .println(Report.of(file.equals("-") ? "<stdin>" : file, source, fault));
    return 1;
  }
}

package dev.unbound.examples.common;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/**
 * A language's subcommand. It takes files and limits, reads each file, calls {@link #run} on a
 * {@link LargeStack}, and turns a fault into a message and status 1. A subclass adds picocli's
 * {@code @Command} and any options of its own.
 */
public abstract class LanguageCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Spec
  private CommandSpec spec;

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  private StandardInput parent;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A program, or - for standard input. Each is run on its own.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--fuel",
      paramLabel = "STEPS",
      converter = Count.class,
      description = "Stop an evaluation after this many steps (default: 10,000,000).")
  private long steps = Fuel.DEFAULT_STEPS;

  @Option(
      names = "--depth",
      paramLabel = "LEVELS",
      converter = Count.class,
      description =
          "Stop a recursion at this depth (default: 3,000,000; more with more fuel, less in a small heap).")
  private @Nullable Long depth;

  /** The budget last given out, which knows how far the program got. */
  private Fuel current = new Fuel(0);

  /** Runs the program and prints its results. Throws a {@link ProgramException} for a fault. */
  protected abstract void run(Source source, PrintWriter out);

  /** A new budget of as many steps as {@code --fuel} allows. */
  protected final Fuel fuel() {
    current = new Fuel(steps, depth == null ? Fuel.depthFor(steps) : depth);
    return current;
  }

  /** Does some work on a new budget, and blames {@code start} for a fault with no better place. */
  protected final <T> T withFuel(Position start, Function<Fuel, T> work) {
    try {
      Fuel fuel = fuel();
      fuel.reach(start);
      return work.apply(fuel);
    } catch (ProgramException e) {
      throw e.orAt(start);
    }
  }

  @Override
  public final Integer call() {
    int status = 0;
    for (String file : files) {
      status |= runAndReport(file);
    }
    return status;
  }

  private int runAndReport(String file) {
    Source source = new Source("");
    ProgramException fault;
    current = new Fuel(0);
    try {
      source = Source.read(file, parent.standardInput());
      Source program = source;
      return LargeStack.call(
          () -> {
            run(program, spec.commandLine().getOut());
            return 0;
          });
    } catch (ProgramException e) {
      fault = e;
    } catch (StackOverflowError e) {
      fault =
          new ProgramException(
              current.reached(),
              "out of stack: the program nests or recurses too deeply, and may never end");
    } catch (OutOfMemoryError e) {
      fault =
          new ProgramException(
              current.reached(),
              "out of memory: the program or its result is too large, and may grow for ever; allow more memory with JAVA_OPTS=-Xmx8g");
    }
    spec.commandLine()
        .getErr()
        .println(Report.of(file.equals("-") ? "<stdin>" : file, source, fault));
    return 1;
  }
}

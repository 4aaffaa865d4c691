package dev.unbound.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import dev.unbound.examples.common.StandardInput;
import dev.unbound.examples.dependent.DependentCommand;
import dev.unbound.examples.freshml.FreshMlCommand;
import dev.unbound.examples.lambda.LambdaCommand;
import dev.unbound.examples.ml.MlCommand;
import dev.unbound.examples.naming.NamingCommand;
import dev.unbound.examples.necessity.NecessityCommand;
import dev.unbound.examples.nu.NuCommand;
import dev.unbound.examples.systemf.SystemFCommand;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line: one subcommand for each language. */
@Command(name = "example", description = "Runs programs in one of the example languages.")
public final class Main implements StandardInput {
  /** What a shell reports for any command that a closed pipe has ended. */
  private static final int CLOSED_PIPE = 141;

  private final InputStream in;

  private Main(InputStream in) {
    this.in = in;
  }

  public static void main(String[] args) {
    // System.out would hide a failed write, such as to a full disk.
    System.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
  }

  /**
   * Returns the exit status: 0, 1 for a faulty program or file, 2 for faulty arguments, or 141 for
   * a closed pipe.
   */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    CommandLine line =
        new CommandLine(new Main(in))
            .addSubcommand(new LambdaCommand())
            .addSubcommand(new SystemFCommand())
            .addSubcommand(new DependentCommand())
            .addSubcommand(new MlCommand())
            .addSubcommand(new FreshMlCommand())
            .addSubcommand(new NuCommand())
            .addSubcommand(new NamingCommand())
            .addSubcommand(new NecessityCommand());
    for (CommandLine each : Iterables.concat(List.of(line), line.getSubcommands().values())) {
      each.getCommandSpec().mixinStandardHelpOptions(true).versionProvider(Main::version);
    }
    line.addSubcommand(new CommandLine.HelpCommand())
        .setExecutionStrategy(Main::execute)
        .setOut(utf8(new Results(out)))
        .setErr(utf8(err))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
    int status = line.execute(args);
    line.getErr().flush();
    return status;
  }

  private static int execute(CommandLine.ParseResult parsed) {
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (UncheckedIOException | CommandLine.ExecutionException e) {
      if (!((e instanceof UncheckedIOException ? e : e.getCause())
          instanceof UncheckedIOException lost)) {
        throw e;
      }
      if (Results.isClosedPipe(lost)) {
        return CLOSED_PIPE;
      }
      parsed
          .commandSpec()
          .commandLine()
          .getErr()
          .println("example: error: the output could not be written: " + lost.getMessage());
      return 1;
    }
  }

  private static String[] version() throws IOException {
    return new String[] {
      Resources.toString(Resources.getResource(Main.class, "version.txt"), UTF_8).strip()
    };
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true) {
      @Override
      public void println() {
        // The same bytes on every platform.
        write('\n');
        flush();
      }
    };
  }

  @Override
  public InputStream standardInput() {
    return in;
  }
}

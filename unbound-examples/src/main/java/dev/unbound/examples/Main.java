package dev.unbound.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line: one subcommand for each language. */
@Command(name = "example", description = "Runs a program in one of the example languages.")
public final class Main implements StandardInput {
  private final InputStream in;

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main(InputStream in) {
    this.in = in;
  }

  public static void main(String[] args) {
    // System.out would hide a failed write, such as to a full disk.
    System.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
  }

  /** Returns the exit status: 0, 1 for a faulty program or file, or 2 for faulty arguments. */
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
            .addSubcommand(new NecessityCommand())
            .setOut(utf8(out))
            .setErr(utf8(err))
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    try {
      return line.execute(args);
    } finally {
      line.getOut().flush();
      line.getErr().flush();
    }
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

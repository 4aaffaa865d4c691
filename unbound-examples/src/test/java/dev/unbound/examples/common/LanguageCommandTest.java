package dev.unbound.examples.common;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Command;

class LanguageCommandTest {
  @Command
  static final class Parent implements StandardInput {
    @Override
    public InputStream standardInput() {
      return InputStream.nullInputStream();
    }
  }

  private static Cli.Result runThrowing(Error error) {
    LanguageCommand command =
        new LanguageCommand() {
          @Override
          protected void run(Source source, PrintWriter out) {
            throw error;
          }
        };
    StringWriter err = new StringWriter();
    CommandLine line = new CommandLine(new Parent()).addSubcommand("failing", command);
    int status = line.setErr(new PrintWriter(err)).execute("failing", "-");
    return new Cli.Result(status, "", err.toString());
  }

  @Test
  void anExhaustedMachineGetsAMessage() {
    runThrowing(new StackOverflowError()).assertError("out of stack");
    runThrowing(new OutOfMemoryError()).assertError("out of memory", "-Xmx");
  }
}

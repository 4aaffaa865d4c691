package dev.unbound.examples.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.examples.Main;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;

/** Runs the command line in this process. */
public final class Cli {
  private Cli() {}

  /** Runs with exactly these arguments and an empty standard input. */
  public static Result run(String... args) {
    return execute(new byte[0], args);
  }

  /** Runs a program given as text, as in {@code runOn("x", "lambda", "--fuel", "9")}. */
  public static Result runOn(String program, String... args) {
    return runOn(program.getBytes(UTF_8), args);
  }

  public static Result runOn(byte[] program, String... args) {
    return execute(program, Stream.concat(Stream.of(args), Stream.of("-")).toArray(String[]::new));
  }

  private static Result execute(byte[] input, String[] args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(args, new ByteArrayInputStream(input), out, err);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** What a run did. */
  public record Result(int status, String out, String err) {
    /** Asserts that the run succeeded, and returns its standard output. */
    public List<String> lines() {
      assertEquals("", err);
      assertEquals(0, status);
      return out.lines().toList();
    }

    /** Asserts that the run succeeded, and returns the last line of its standard output. */
    public String lastLine() {
      List<String> lines = lines();
      assertFalse(lines.isEmpty(), "nothing was printed");
      return lines.get(lines.size() - 1);
    }

    /** Asserts status 1, no stack trace, and a message that holds each of the parts. */
    public void assertError(String... parts) {
      assertEquals(1, status, () -> "the status, after printing:\n" + out + err);
      assertTrue(err.contains(": error: ") && !err.contains("\tat "), err);
      for (String part : parts) {
        assertTrue(err.contains(part), () -> "expected <" + part + "> in:\n" + err);
      }
    }
  }
}

package dev.unbound.examples.common;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.examples.Main;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files, encodings and reports, which every language shares, seen through the simplest one. */
class InputTest {
  private static final String PROGRAM = "-- déjà vu\n(λé.é 𝑥)\t变量\nb\n";
  private static final List<String> RESULT = List.of("变量 𝑥", "b");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkChoosesTheEncoding(String charset) {
    byte[] bytes = ("\uFEFF" + PROGRAM).getBytes(Charset.forName(charset));
    assertEquals(RESULT, Cli.runOn(bytes, "lambda").lines());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\u2028", " \t\n\n"})
  void everyLineBreakEndsATerm(String lineBreak) {
    assertEquals(RESULT, Cli.runOn(PROGRAM.replace("\n", lineBreak), "lambda").lines());
  }

  @Test
  void anUnmarkedEncodingIsNotGuessed() {
    Cli.runOn("a\r\ncafé x".getBytes(ISO_8859_1), "lambda")
        .assertError("<stdin>:2:4:", "byte 0xE9 is not valid UTF-8");
    Cli.runOn("a b".getBytes(UTF_16LE), "lambda").assertError("UTF-16 with no byte-order mark");
    Cli.runOn(new byte[] {-1, -2, 'a', 0, 'b'}, "lambda").assertError("not valid UTF-16LE");
  }

  @Test
  void filesAreReadAndNamedInFaults(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("a b.lam"), PROGRAM).toString();
    assertEquals(RESULT, Cli.run("lambda", file).lines());
    Cli.run("lambda", file + "x").assertError(file + "x: error: no such file");
    Cli.run("lambda", folder.toString()).assertError("this is a folder");
  }

  @Test
  void theCaretLinesUpUnderTabsAndWideLetters() {
    assertEquals(
        new Cli.Result(
            1, "", "<stdin>:2:5: error: unexpected character '$'\n  \t变量 $ y\n  \t     ^\n"),
        Cli.runOn("x\n\t变量 $ y\n", "lambda"));
  }

  @Test
  void aLongLineIsShownOnlyNearTheCaret() {
    String half = "x ".repeat(5_000);
    List<String> report = Cli.runOn(half + "$" + half, "lambda").err().lines().toList();
    assertEquals("  ..." + "x ".repeat(30) + "$" + "x ".repeat(29) + "x...", report.get(1));
    assertEquals(report.get(1).indexOf('$'), report.get(2).indexOf('^'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "cobol -", "lambda", "lambda --fuel -1 -", "lambda --strategy lazy -"})
  void faultyArgumentsGiveStatus2(String line) {
    Cli.Result result = Cli.run(line.isEmpty() ? new String[0] : line.split(" "));
    assertEquals(2, result.status());
    assertEquals("", result.out());
    assertTrue(result.err().contains("example"), result.err());
  }

  @Test
  void lostOutputIsAFault() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args = {"lambda", "-"};
    int status = Main.run(args, new ByteArrayInputStream(new byte[] {'x'}), closed, err);
    new Cli.Result(status, "", err.toString(StandardCharsets.UTF_8))
        .assertError("could not be written");
  }
}

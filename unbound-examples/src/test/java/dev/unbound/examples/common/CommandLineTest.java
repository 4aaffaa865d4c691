package dev.unbound.examples.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.examples.Main;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @Test
  void eachFileIsRunOnItsOwn(@TempDir Path folder) throws IOException {
    String good = Files.writeString(folder.resolve("good"), "def x = 1").toString();
    String bad = Files.writeString(folder.resolve("bad"), "x").toString();
    Cli.Result result = Cli.run("systemf", good, bad, good);
    assertEquals("x : Int\nx : Int\n", result.out());
    result.assertError("bad:1:1: error: unknown variable x");
  }

  @Test
  void hasAVersionAndHelp() {
    assertTrue(Cli.run("--version").lastLine().matches("Unbound examples \\d+\\.\\d+\\.\\d+.*"));
    assertEquals(Cli.run("--version"), Cli.run("nu", "--version"));
    assertEquals(Cli.run("--help").lines(), Cli.run("help").lines());
    assertEquals(Cli.run("ml", "--help").lines(), Cli.run("help", "ml").lines());
  }

  @Test
  void fuelIsReadAsItIsPrinted() {
    for (String steps : List.of("1200", "1,200", "1_200")) {
      Cli.runOn("(\\x.x x) (\\x.x x)", "lambda", "--fuel", steps).assertError("after 1,200 steps");
    }
    for (String steps : List.of("1,2", "1.200", ",200", "9".repeat(20))) {
      assertEquals(2, Cli.runOn("x", "lambda", "--fuel", steps).status());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          necessity --trace - $ (fix f:int -> int. \\x:int. f x) 1
          nu --trace - $ (\\x. x x) (\\x. x x)
          lambda - $ x
          help $ x
          """)
  void aClosedPipeEndsTheRunQuietly(String command, String program) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      assertEquals(
          141,
          Main.run(
              command.split(" "), new ByteArrayInputStream(program.getBytes(UTF_8)), out, err));
    }
    assertEquals("", err.toString(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\f", "\u000B", "\u0085", "\u2028", "\u2029"})
  void aRareBreakEndsATermButNoComment(String rare) {
    assertEquals(
        List.of("y", "z"), Cli.runOn("-- one" + rare + "two\ny" + rare + "z", "lambda").lines());
    Cli.runOn("-- one" + rare + "two\ny", "ml").assertError(":2:1:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          lambda $ λf.fλx y.x $ 'fλx' was read as one name
          systemf $ Λa. λf:a. fλx:a. x $ 'fλx' was read as one name
          nu $ λf. fνn. n $ 'fνn' was read as one name
          necessity $ λf:int. fλx:int. x $ 'fλx' was read as one name
          ml $ let rec f x = x in f 1 $ write 'letrec'
          dependent $ def f : (A : Type) -> A = \\(_ : Type). Type $ expected type A, found type Type
          nu $ 1 < 2 == true $ 1:7: error: comparisons do not chain
          naming $ heap x = 1, y = 2, x = 3 in 0 $ 1:20: error: x is bound twice
          necessity $ case box 1 of box ([E] + [E]) => 1 else 2 $ E is bound twice
          """)
  void aSlipIsNamed(String command, String program, String message) {
    Cli.runOn(program, command).assertError(message);
  }

  @Test
  void lawfulLookalikesStillRun() {
    assertEquals("2", Cli.runOn("let rec f x = x in rec 1 2", "ml").lastLine());
    assertEquals("fλx", Cli.runOn("fλx", "lambda").lastLine());
  }
}

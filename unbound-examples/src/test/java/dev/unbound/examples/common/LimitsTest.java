package dev.unbound.examples.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that would fill the machine. */
class LimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          ml $ letrec f n = 1 + f n in f 0 $ 1:18
          freshml $ fun f n = 1 + f n; f 0 $ 1:15
          lambda $ (\\x.x x x) (\\x.x x x) $ 1:1
          lambda --strategy nbe $ (\\x.x x x) (\\x.x x x) $ 1:1
          nu $ (\\x. 1 + x x) (\\x. 1 + x x) $ 1:24
          naming $ (\\x. 1 + *x *x) (\\x. 1 + *x *x) $ 1:26
          naming --semantics effect $ (\\x. 1 + *x *x) (\\x. 1 + *x *x) $ 1:26
          naming --semantics clairvoyant $ (\\x. 1 + *x *x) (\\x. 1 + *x *x) $ 1:26
          necessity $ (fix f:int -> int. \\x:int. 1 + f x) 1 $ 1:2
          """)
  void runawayRecursionIsRefusedAtAPlace(String command, String program, String place) {
    Cli.runOn(program, (command + " --depth 1,000").split(" "))
        .assertError(":" + place + ":", "depth limit of 1,000 levels");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          ml $ letrec f n = if n == 0 then 0 else f (n - 1) + 0 and g n = if n == 0 then 0 else g (n - 1 + f 2) in g 99
          freshml $ fun f 0 = 0 | f n = f (n - 1) + 0 fun g 0 = 0 | g n = g (n - 1 + f 2); g 99
          naming $ heap g = \\n. if *n then *g (*n + (\\x. -1) 0) else 0 in *g 99
          """)
  void tailCallsAndFinishedCallsTakeNoDepth(String command, String program) {
    assertEquals("0", Cli.runOn(program, command, "--depth", "9").lastLine());
  }

  @Test
  void aTypeThatDoublesIsRefusedBySize() {
    String pairs = "let a = 1 in " + "let a = (a, a) in ".repeat(40) + "0";
    Cli.runOn(pairs, "necessity").assertError("<stdin>:1:", "more than 1,000,000 parts");
    String instances =
        "let f = /\\a. \\x:a. x in "
            + "let f = /\\a. f [a -> a -> a -> a -> a] in ".repeat(20)
            + "0";
    Cli.runOn(instances, "systemf").assertError("<stdin>:1:", "more than 1,000,000 parts");
  }

  @Test
  void aResultThatDoublesIsRefusedBySize() {
    String name = "T".repeat(1_000);
    String term = "a";
    for (int i = 0; i < 40; i++) {
      term = "(\\(a : Type). " + term + ")(a -> a)";
    }
    Cli.runOn(
            "assume " + name + " : Type;\n(\\(a : Type). " + term + ")(" + name + ")",
            "dependent",
            "--fuel",
            "1000")
        .assertError("<stdin>:2:1:", "more than 20,000,000 characters");
  }

  @Test
  void splicingCostsFuelForTheNewCodeAlone() {
    String program =
        "let box u = (fix go:int -> box int. \\k:int. if k == 0 then box 1 else let box r = go (k - 1) in box (1 * r)) 1000 in u";
    assertEquals("1", Cli.runOn(program, "necessity", "--fuel", "20,000").lastLine());
  }

  @Test
  void aRefusedStackGetsAMessage() {
    ProgramException fault =
        assertThrows(
            ProgramException.class,
            () ->
                LargeStack.call(
                    () -> 1,
                    work -> {
                      throw new OutOfMemoryError("unable to create native thread");
                    }));
    assertTrue(fault.message().contains("512 MB stack"), fault.message());
  }
}

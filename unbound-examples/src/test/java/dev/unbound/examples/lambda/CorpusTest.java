package dev.unbound.examples.lambda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.unbound.examples.common.Cli;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The terms and normal forms of Stephanie Weirich's lambda-n-ways benchmark. */
class CorpusTest {
  private static final Path CORPUS = Path.of("../../shared/corpus/lams");

  @ParameterizedTest
  @EnumSource
  void everyTermPrintsItsNormalForm(Strategy strategy) throws IOException {
    assumeTrue(Files.isDirectory(CORPUS), "skipped: there is no corpus at " + CORPUS);
    int checked = 0;
    for (Path answers : answerFiles()) {
      String file = answers.toString().replace(".nf.lam", ".lam");
      if (strategy == Strategy.PARALLEL && answers.endsWith("lennart.nf.lam")) {
        // Each pass unrolls every fixed point, so this term outgrows the fuel.
        Cli.run("lambda", "--strategy=parallel", "--fuel=100000", file).assertError("out of fuel");
        continue;
      }
      List<Expr> expected = Parser.terms(Source.read(answers));
      List<String> printed = Cli.run("lambda", "--strategy", strategy.toString(), file).lines();
      assertEquals(expected.size(), printed.size(), file);
      for (int i = 0; i < printed.size(); i++) {
        Expr answer = expected.get(i);
        if (strategy == Strategy.PARALLEL) {
          // The answers are beta-normal, and this strategy contracts eta-redexes too.
          answer = strategy.normalise(answer, Fuel.standard());
        }
        assertEquals(answer, Parser.parse(printed.get(i)), file + ", term " + (i + 1));
        checked++;
      }
    }
    assertEquals(strategy == Strategy.PARALLEL ? 591 : 592, checked);
  }

  private static List<Path> answerFiles() throws IOException {
    try (Stream<Path> files = Files.list(CORPUS)) {
      return files.filter(file -> file.toString().endsWith(".nf.lam")).sorted().toList();
    }
  }
}

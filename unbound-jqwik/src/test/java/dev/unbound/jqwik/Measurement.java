package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;

/**
 * Prints the figures in docs/testing.md. The first time is from a cold start. Its name keeps it out
 * of the test run: ask for it with {@code -Dtest=Measurement}.
 */
class Measurement {
  @Example
  void print() {
    List<List<Expr>> runs = new ArrayList<>();
    for (int seed = 0; seed < 10; seed++) {
      long start = System.nanoTime();
      runs.add(Figures.sample(seed));
      System.out.printf("seed %d: %d ms%n", seed, (System.nanoTime() - start) / 1_000_000);
    }
    for (int seed = 0; seed < runs.size(); seed++) {
      assertEquals(Set.of(), Terms.freeNames(runs.get(seed)));
      Figures figures = Figures.of(runs.get(seed));
      System.out.printf(
          "seed %d: %d cases, %d distinct, %d use a bound variable, %.1f nodes on average%n",
          seed,
          figures.cases().size(),
          figures.distinct(),
          figures.usingABoundVariable(),
          figures.meanNodes());
    }
    for (Bug bug : Bug.values()) {
      List<Hunt<Expr>> hunts = bug.hunts();
      System.out.printf(
          "%s: tries %s, nodes %s%n",
          bug,
          hunts.stream().map(Hunt::tries).toList(),
          hunts.stream().map(hunt -> Samples.nodes(hunt.shrunk()).size()).toList());
    }
  }
}

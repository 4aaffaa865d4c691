package dev.unbound;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Runs a check on seeded random terms of every dialect. */
final class Samples {
  /** A term, the tree that it was built from, and the means to make more. */
  record Sample(Expr term, Tree tree, Trees trees, Bridge bridge, Random random) {
    /** Tells apart terms that differ only in what they ignore. */
    String picture(Expr other) {
      return Naive.picture(bridge.read(other));
    }
  }

  private Samples() {}

  static void forAll(int count, Consumer<Sample> check) {
    for (int seed = 0; seed < count * Integer.getInteger("unbound.runs", 1); seed++) {
      Random random = new Random(seed * 0x9e3779b97f4a7c15L);
      Trees.Dialect dialect = List.of(Trees.Dialect.values()).get(seed % 4);
      Trees trees = new Trees(random, dialect);
      Tree tree = seed % 25 == 0 ? trees.nest(45, 60) : trees.expr(3);
      if (seed % 7 == 0) {
        tree = Tree.of(Tree.Tag.APP, tree, tree);
      }
      Bridge bridge = new Bridge();
      try {
        check.accept(new Sample(bridge.build(tree), tree, trees, bridge, random));
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("Sample " + seed + " in " + dialect, e);
      }
    }
  }
}

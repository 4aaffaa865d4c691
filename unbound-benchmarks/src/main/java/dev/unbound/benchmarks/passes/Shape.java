package dev.unbound.benchmarks.passes;

import java.util.Random;

/** Where a program's bindings are used. Each also uses its predecessor. */
public enum Shape {
  /** Each binding uses one of the four before it. */
  NEAR,
  /** Each binding uses any earlier one. */
  FAR,
  /** As {@link #NEAR}, and the program ends in a tuple that uses every binding. */
  TUPLE;

  /** The index of a binding to use, when there are so many to choose from. */
  int pick(int earlier, Random random) {
    return earlier - 1 - random.nextInt(this == FAR ? earlier : Math.min(earlier, 4));
  }
}

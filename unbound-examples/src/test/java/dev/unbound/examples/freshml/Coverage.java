package dev.unbound.examples.freshml;

import net.jqwik.api.statistics.Statistics;

final class Coverage {
  private Coverage() {}

  /** Fails the running property unless the condition holds in so many of its tries. */
  static void atLeast(int count, String label, boolean holds) {
    Statistics.label(label).collect(holds).coverage(c -> c.check(true).count(n -> n >= count));
  }
}

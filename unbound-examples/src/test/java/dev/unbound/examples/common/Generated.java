package dev.unbound.examples.common;

import dev.unbound.jqwik.SyntaxArbitraries;
import dev.unbound.jqwik.SyntaxArbitrary;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.statistics.Statistics;

/** What the properties of every language share. */
public final class Generated {
  private Generated() {}

  /** Random syntax, which has no place in any source. */
  public static <T> SyntaxArbitrary<T> syntax(Class<T> type) {
    return SyntaxArbitraries.of(type).withLeaf(Position.class, Arbitraries.just(Position.NONE));
  }

  /** Fails the running property unless the condition holds in so many of its tries. */
  public static void atLeast(int count, String label, boolean holds) {
    Statistics.label(label).collect(holds).coverage(c -> c.check(true).count(n -> n >= count));
  }
}

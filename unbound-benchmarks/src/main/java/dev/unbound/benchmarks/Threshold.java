package dev.unbound.benchmarks;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.benchmarks.wide.Wide;
import dev.unbound.benchmarks.wide.WideTerms;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Substitutes in a tuple of 1,000 terms of about 100 nodes each, at the end of a spine. The engine
 * stops recursing 120 levels down, so the depths put the terms above that, across it and below it.
 */
public class Threshold extends Warmed {
  @Param({"0", "115", "118", "1000"})
  public int depth;

  private final Name<Wide> name = WideTerms.free(0);
  private final Wide value = new Wide.Unit();
  private Wide term = value;

  @Setup
  public void build() {
    term = new Wide.Tuple(Stream.generate(() -> sum(50)).limit(1_000).toList());
    for (int i = 0; i < depth; i++) {
      term = new Wide.Not(term);
    }
  }

  /**
   * Of about so many variables, a few of which are replaced. It has no binder to put work off in.
   */
  private static Wide sum(int count) {
    return count == 1
        ? new Wide.Var(WideTerms.free(1))
        : new Wide.Add(
            count == 7 ? new Wide.Var(WideTerms.free(0)) : sum(count / 2), sum(count - count / 2));
  }

  @Benchmark
  public Wide subst() {
    return Terms.subst(name, value, term);
  }
}

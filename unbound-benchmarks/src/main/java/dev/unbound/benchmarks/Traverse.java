package dev.unbound.benchmarks;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.benchmarks.lambda.Library;
import dev.unbound.benchmarks.wide.Hand;
import dev.unbound.benchmarks.wide.Wide;
import dev.unbound.benchmarks.wide.WideTerms;
import java.util.LinkedHashSet;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;

/** Whole walks over a settled term of 100,000 nodes in a language of 30 cases. */
public class Traverse extends Warmed {
  private static final int SIZE = 100_000;

  private final Name<Wide> name = WideTerms.free(0);
  private final Wide term = Library.settled(WideTerms.function(SIZE));
  private final Wide copy = Library.settled(WideTerms.function(SIZE));
  private final Wide value = new Wide.Not(new Wide.Var(WideTerms.free(1)));
  private final Hand handTerm = WideTerms.byHand(term);
  private final Hand handCopy = WideTerms.byHand(copy);
  private final Hand handValue = WideTerms.byHand(value);

  @Benchmark
  public boolean equal() {
    return term.equals(copy);
  }

  @Benchmark
  public boolean equalByHand() {
    return handTerm.equals(handCopy);
  }

  @Benchmark
  public Set<Name<?>> freeNames() {
    return Terms.freeNames(term);
  }

  @Benchmark
  public Set<String> freeNamesByHand() {
    Set<String> names = new LinkedHashSet<>();
    handTerm.addFree(names);
    return names;
  }

  @Benchmark
  public Wide subst() {
    return Library.settled(Terms.subst(name, value, term));
  }

  @Benchmark
  public Hand substByHand() {
    return handTerm.subst(name.text(), handValue);
  }
}

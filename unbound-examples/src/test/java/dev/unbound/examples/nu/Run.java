package dev.unbound.examples.nu;

import dev.unbound.Terms;
import dev.unbound.examples.nu.Reduction.Rule;
import dev.unbound.examples.nu.Reduction.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/** A sequence of steps that came to an end: the rules that it used, and its last term. */
record Run(List<Rule> rules, Expr result) {
  private static final int MOST_STEPS = 100;
  private static final int MOST_NODES = 1_000;

  /** Empty if the steps go on too long, or the term grows too large. */
  static Optional<Run> of(Expr start, Function<Expr, Optional<Step>> order) {
    List<Rule> rules = new ArrayList<>();
    Expr term = start;
    while (rules.size() < MOST_STEPS && Terms.subterms(Expr.class, term).count() < MOST_NODES) {
      Optional<Step> step = order.apply(term);
      if (step.isEmpty()) {
        return Optional.of(new Run(rules, term));
      }
      rules.add(step.get().rule());
      term = step.get().result();
    }
    return Optional.empty();
  }

  /** Contracts any redex at each step, each as likely as another. */
  static Optional<Run> atRandom(Expr start, Random random) {
    return of(
        start,
        term -> {
          long redexes =
              Terms.subterms(Expr.class, term).flatMap(t -> Reduction.contract(t).stream()).count();
          return redexes == 0
              ? Optional.empty()
              : Optional.of(new NthRedex(random.nextLong(redexes)).contractIn(term));
        });
  }

  private static final class NthRedex {
    private long toSkip;
    private Step taken;

    NthRedex(long toSkip) {
      this.toSkip = toSkip;
    }

    Step contractIn(Expr term) {
      Expr result = visit(term);
      return taken.within(contractum -> result);
    }

    private Expr visit(Expr term) {
      Optional<Step> step = Reduction.contract(term);
      if (step.isPresent() && toSkip-- == 0) {
        taken = step.get();
        return taken.result();
      }
      return toSkip < 0 ? term : Terms.mapChildren(Expr.class, this::visit, term);
    }
  }
}

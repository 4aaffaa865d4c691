package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import java.util.List;
import java.util.Random;

/** Draws whole terms, and starts again a bounded number of times when one comes to nothing. */
final class Sampler {
  private static final int TRIES = 100;

  private final Grammar grammar;
  private final Refusals refusals = Refusals.limited();

  Sampler(Grammar grammar) {
    this.grammar = grammar;
    Inhabitants.requireOneThatFits(grammar);
    // The grammar's sizes are only lower bounds, so it takes a term to be sure that there is one.
    Draft unused = draw(new Random(0), 0, List.of());
  }

  Sample next(Random random) {
    return new Sample(grammar, draw(random, grammar.maxSize, List.of()));
  }

  /** A term that may use these names too, and whose size is spread from the least to the aim. */
  Draft draw(Random random, int aim, List<Name<?>> bound) {
    long available = grammar.available(bound);
    int smallest = grammar.size(grammar.root, available);
    Rejection last = new Rejection("every term had too many nodes");
    for (int tries = 0; tries < TRIES; tries++) {
      // A smaller term meets fewer constructors that might refuse, and is cheaper to give up.
      int budget = smallest + random.nextInt(1 + Math.max(0, aim - smallest) / (1 + tries / 4));
      try {
        Draft draft =
            new Drawing(grammar, random, refusals, budget)
                .draw(grammar.root, budget, Scope.of(bound), available);
        if (draft.nodes <= grammar.maxSize) {
          grammar.checkScope(requireNonNull(draft.value), bound);
          return draft;
        }
      } catch (Rejection e) {
        last = e;
      }
    }
    throw new IllegalArgumentException(
        "Found no %s%s of at most %d nodes in %d tries: %s. %s, or raise withMaxSize, or allow names with withFreeNames."
            .formatted(
                grammar.freeNames.isEmpty() ? "closed " : "",
                grammar.root.type,
                grammar.maxSize,
                TRIES,
                last.getMessage(),
                // The last failure may be only a consequence: that the search did not end, say.
                grammar.hasPlainConstraints && last.getCause() == null
                    ? Rejection.OUTER_NAMES
                    : last.remedy),
        last.getCause());
  }
}

package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.List;
import java.util.Random;

/** Draws whole terms, and starts again a bounded number of times when one comes to nothing. */
final class Sampler {
  private static final int TRIES = 100;

  private final Grammar grammar;
  private final Refusals refusals = Refusals.limited();

  Sampler(Grammar grammar) {
    this.grammar = grammar;
    // The grammar's sizes are only lower bounds, so it takes a term to be sure that there is one.
    Sample unused = next(new Random(0), 0);
  }

  Sample next(Random random) {
    return next(random, grammar.maxSize);
  }

  private Sample next(Random random, int aim) {
    long available = grammar.available(List.of());
    int smallest = grammar.size(grammar.root, available);
    Rejection last = new Rejection("every term had too many nodes", null);
    for (int tries = 0; tries < TRIES; tries++) {
      // A smaller term meets fewer constructors that might refuse, and is cheaper to give up.
      int budget = smallest + random.nextInt(1 + Math.max(0, aim - smallest) / (1 + tries / 4));
      try {
        Draft draft =
            new Drawing(grammar, random, refusals, budget)
                .draw(grammar.root, budget, List.of(), available);
        if (draft.nodes <= grammar.maxSize) {
          checkScope(requireNonNull(draft.value));
          return new Sample(grammar, draft);
        }
      } catch (Rejection e) {
        last = e;
      }
    }
    throw new IllegalArgumentException(
        "Found no %s%s of at most %d nodes in %d tries: %s. Raise withMaxSize, allow names with withFreeNames, or give the constructors values that they accept with withComponent or withLeaf."
            .formatted(
                grammar.freeNames.isEmpty() ? "closed " : "",
                grammar.root.type,
                grammar.maxSize,
                TRIES,
                last.getMessage()),
        last.getCause());
  }

  /** Trying again here would hide the very faults that an adapter is tested for. */
  private void checkScope(Object term) {
    for (Name<?> name : Terms.freeNames(term)) {
      if (!grammar.freeNames.contains(name)) {
        throw new IllegalStateException(
            "The name %s escaped its binder in %s. A constructor or container dropped a part of a pattern or added a name, or an Adapter does not list and put back every child."
                .formatted(name, Terms.show(term)));
      }
    }
  }
}

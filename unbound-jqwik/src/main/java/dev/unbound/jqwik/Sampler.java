package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.List;
import java.util.Random;

/** Draws whole terms, and starts again a bounded number of times when one comes to nothing. */
final class Sampler {
  private static final int TRIES = 200;

  private final Grammar grammar;
  private final Refusals refusals = new Refusals();

  Sampler(Grammar grammar) {
    this.grammar = grammar;
  }

  Sample next(Random random) {
    long available = grammar.available(List.of());
    int smallest = grammar.size(grammar.root, available);
    Rejection last = new Rejection("every term had too many nodes", null);
    for (int tries = 0; tries < TRIES; tries++) {
      int budget = smallest + random.nextInt(Math.max(1, grammar.maxSize - smallest + 1));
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
        "Found no %s%s of at most %d nodes in %d tries: %s. Raise withMaxSize, allow free names, or give the constructors values that they accept with withComponent or withLeaf."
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

package dev.unbound.jqwik;

import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.facades.ShrinkingSupportFacade;
import net.jqwik.api.lifecycle.TryExecutionResult;

/** Looks for a counterexample as a property would, and shrinks it with jqwik's own shrinker. */
record Hunt<T>(int tries, T shrunk) {
  static <T> Hunt<T> run(Arbitrary<T> terms, long seed, Consumer<T> check) {
    RandomGenerator<T> generator = terms.generator(1000);
    Random random = new Random(seed);
    for (int tries = 1; tries <= 1000; tries++) {
      Shrinkable<T> term = generator.next(random);
      if (verdict(term.value(), check).isFalsified()) {
        return new Hunt<>(tries, shrink(term, check));
      }
    }
    throw new AssertionError("No counterexample in 1,000 tries with seed " + seed);
  }

  static <T> T shrink(Shrinkable<T> term, Consumer<T> check) {
    return ShrinkingSupportFacade.implementation.shrink(
        term,
        value -> verdict(value, check),
        verdict(term.value(), check).throwable().orElseThrow());
  }

  private static <T> TryExecutionResult verdict(T term, Consumer<T> check) {
    try {
      check.accept(term);
      return TryExecutionResult.satisfied();
    } catch (AssertionError e) {
      return TryExecutionResult.falsified(e);
    }
  }
}

package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.facades.ShrinkingSupportFacade;
import net.jqwik.api.lifecycle.TryExecutionResult;

/** Looks for a counterexample as a property would, and shrinks it with jqwik's own shrinker. */
public record Hunt<T>(int tries, T shrunk) {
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

  public static <T> T shrink(Shrinkable<T> term, Consumer<T> check) {
    return ShrinkingSupportFacade.implementation.shrink(
        term,
        value -> verdict(value, check),
        verdict(term.value(), check).throwable().orElseThrow());
  }

  /**
   * Shrinks the first value that meets an assumption, for a property that then always fails. It
   * throws as soon as the candidates pass a limit.
   */
  public static <T> T shrinkAssuming(Arbitrary<T> values, Predicate<T> assumed, int most) {
    AtomicInteger candidates = new AtomicInteger();
    Shrinkable<T> counted =
        values.generator(1000).stream(new Random(1))
            .filter(drawn -> assumed.test(drawn.value()))
            .findFirst()
            .orElseThrow()
            .map(
                value -> {
                  assertTrue(candidates.incrementAndGet() < most, "too many candidates");
                  return value;
                });
    return ShrinkingSupportFacade.implementation.shrink(
        counted,
        value ->
            assumed.test(value) ? TryExecutionResult.falsified(null) : TryExecutionResult.invalid(),
        null);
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

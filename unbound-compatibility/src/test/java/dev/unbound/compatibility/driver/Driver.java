package dev.unbound.compatibility.driver;

import dev.unbound.Name;
import dev.unbound.compatibility.driver.Pool.Entry;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * From a seed, performs random operations through the public API and gives their transcript, which
 * is the same on every correct engine.
 */
public final class Driver implements LongFunction<List<String>> {
  /** The operation of the last line, if the run ended with an exception that it did not expect. */
  public static final String CRASH = "crash";

  private static final int STEPS = 120;

  @Override
  public List<String> apply(long seed) {
    Run run = new Run(seed);
    try {
      boolean wide = run.dice.oneIn(2);
      run.pool.add(run.generator.small(List.of()));
      for (int step = 0; step < STEPS; step++) {
        run.nextStep();
        step(run, wide);
      }
      run.nextStep();
      run.pool.entries().forEach(new Observations(run)::measure);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      run.note(CRASH, e + " at " + Stream.of(e.getStackTrace()).limit(12).toList());
    }
    return run.transcript();
  }

  private static void step(Run run, boolean wide) {
    Entry entry = run.pool.pick();
    switch (run.dice.below(20)) {
      case 0, 1 -> {
        List<Name<?>> scope = run.dice.oneIn(2) ? entry.names() : List.of();
        boolean nest = wide && run.dice.oneIn(2);
        run.note(nest ? "new nest" : "new term");
        run.pool.add(nest ? run.generator.wide(scope) : run.generator.small(scope));
      }
      case 2, 3, 4, 5, 6, 7 -> run.pool.add(new Edits(run).any(entry));
      case 8, 9, 10, 11, 12, 13 -> new Dive(run, entry).perform();
      case 14 -> new PatternOperations(run).perform(entry);
      case 15 -> new Collisions(run).perform();
      default -> new Observations(run).any(entry);
    }
  }
}

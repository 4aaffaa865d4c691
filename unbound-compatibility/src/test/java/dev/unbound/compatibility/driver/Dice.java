package dev.unbound.compatibility.driver;

import java.util.List;
import java.util.Random;

/** The only source of choices in a run. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // Neighbouring seeds would otherwise start with much the same numbers.
    random = new Random(seed * 0x9e3779b97f4a7c15L);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  int between(int least, int most) {
    return least + below(most - least + 1);
  }

  boolean oneIn(int times) {
    return below(times) == 0;
  }

  <T> T any(List<T> items) {
    return items.get(below(items.size()));
  }

  /** Half the time, one of the last three. */
  <T> T recent(List<T> items) {
    return any(oneIn(2) ? items : items.subList(Math.max(0, items.size() - 3), items.size()));
  }
}

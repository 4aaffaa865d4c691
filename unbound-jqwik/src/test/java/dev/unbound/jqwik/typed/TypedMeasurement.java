package dev.unbound.jqwik.typed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Prints the figures for typed terms in docs/testing.md, which takes some minutes. Its name keeps
 * it out of the test run: ask for it with {@code -Dtest=TypedMeasurement}.
 */
class TypedMeasurement {
  private static final int SEEDS = 10;

  @Property
  void hunt(@ForAll Language language) {
    List<Task> tasks = language.tasks();
    List<Integer> tries = new ArrayList<>();
    List<Integer> found = new ArrayList<>();
    int least = 0;
    double worst = 1;
    for (int seed = 0; seed < SEEDS; seed++) {
      Map<Task, Language.Catch> caught = language.hunt(tasks, seed);
      found.add(caught.size());
      for (Task task : tasks) {
        Language.Catch result = caught.get(task);
        if (result == null) {
          System.out.printf("%s, seed %d: missed %s%n", language, seed, task);
          continue;
        }
        double ratio = (double) result.shrunk().size() / language.smallest(task);
        if (ratio > 1.5) {
          System.out.printf("%s, seed %d: %s stayed %s%n", language, seed, task, result.shrunk());
        }
        tries.add(result.tries());
        least += ratio == 1 ? 1 : 0;
        worst = Math.max(worst, ratio);
      }
    }
    tries.sort(null);
    System.out.printf(
        "%s: found %s of %d; tries: median %d, most %d; %d of %d shrunk to the smallest, worst %.2f%n",
        language,
        found,
        tasks.size(),
        tries.get(tries.size() / 2),
        tries.get(tries.size() - 1),
        least,
        tries.size(),
        worst);
    double share = language == Language.STLC ? 1 : 0.95;
    assertTrue(found.stream().allMatch(count -> count >= share * tasks.size()));
    assertTrue(worst <= 1.5);
  }

  @Property
  void theRecordedSizesAreTheSmallest(@ForAll Language language) {
    Map<Task, Integer> found = language.findSmallest(15);
    language.tasks().forEach(task -> assertEquals(language.smallest(task), found.get(task)));
  }
}

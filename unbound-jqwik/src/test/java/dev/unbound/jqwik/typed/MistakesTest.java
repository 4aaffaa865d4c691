package dev.unbound.jqwik.typed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Pair;
import dev.unbound.jqwik.Samples;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A quick part of {@link TypedMeasurement}. */
class MistakesTest {
  private static void assertCaught(Language language, List<Task> tasks) {
    Map<Task, Language.Catch> caught = language.hunt(tasks, 1);
    for (Task task : tasks) {
      assertTrue(caught.containsKey(task), task::toString);
      Indexed shrunk = caught.get(task).shrunk();
      assertFalse(task.holds(shrunk));
      assertTrue(shrunk.size() <= 1.5 * language.smallest(task), () -> task + ": " + shrunk);
    }
  }

  @Example
  void everySimplyTypedMistakeIsFoundAndShrunk() {
    assertCaught(Language.STLC, Language.STLC.tasks().stream().filter(Task::toTheEnd).toList());
  }

  @Example
  void soAreSomeWithTypeVariables() {
    assertCaught(
        Language.FSUB,
        List.of(
            new Task(Mistake.TYPE_SHIFT_MOVES_NOTHING, false),
            new Task(Mistake.TYPE_SUBST_LOWERS_NOTHING, true),
            new Task(Mistake.TYPE_SUBST_KEEPS_INDEX_UNDER_ALL, false)));
  }

  @Example
  void theRecordedSizesAreTheSmallest() {
    Map<Task, Integer> found = Language.STLC.findSmallest(11);
    Language.STLC
        .tasks()
        .forEach(task -> assertEquals(Language.STLC.smallest(task), found.get(task)));
  }

  @Property
  void termsHaveTheirGoalsAndTheRightReducerKeepsThem(@ForAll Language language) {
    for (Pair<?, ?> typed : Samples.of(language.rules().termsWithGoals(), 100, 1)) {
      Indexed term = Indexed.from(typed.first());
      assertTrue(Checker.EMPTY.accepts(term, Indexed.from(typed.second())), typed::toString);
      assertTrue(new Task(Mistake.NONE, false).holds(term), typed::toString);
      assertTrue(new Task(Mistake.NONE, true).holds(term), typed::toString);
    }
  }
}

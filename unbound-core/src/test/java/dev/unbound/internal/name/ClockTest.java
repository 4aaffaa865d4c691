package dev.unbound.internal.name;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Name;
import org.junit.jupiter.api.Test;

class ClockTest {
  private static int stampAt(long time) {
    return (int) time << 1 | 1;
  }

  @Test
  void aNameIsAfterJustTheStampsTakenBeforeIt() {
    int before = Clock.stamp();
    long id = Clock.tick();
    assertTrue(Clock.isAfter(id, before));
    assertFalse(Clock.isAfter(id, Clock.stamp()));
  }

  @Test
  void soItIsOnceTheStampsHaveWrappedAround() {
    for (long time : new long[] {(1L << 30) - 1, (1L << 31) - 1, (1L << 32) - 1, 1L << 50}) {
      assertTrue(Clock.isAfter(time + 1, stampAt(time), time + 5));
      assertFalse(Clock.isAfter(time, stampAt(time), time + 5));
    }
  }

  @Test
  void aVeryOldStampErrsOnTheSafeSide() {
    assertFalse(Clock.isAfter(100, stampAt(100), 1L << 40));
    assertFalse(Clock.isAfter(101, stampAt(100), 1L << 40));
  }

  @Test
  void levelsAreFoundAmongOtherNames() {
    Levels levels = new Levels();
    Name<?> other = new Levels().from(0, 1)[0];
    assertTrue(levels.of(other) < 0);
    for (int level = 0; level < 6; level += 2) {
      assertEquals(level + 1, levels.of(levels.from(level, 2)[1]));
      assertTrue(levels.of(new Levels().from(0, 1)[0]) < 0);
    }
    assertEquals(2, levels.of(levels.from(2, 1)[0]));
    assertTrue(levels.of(other) < 0);
  }
}

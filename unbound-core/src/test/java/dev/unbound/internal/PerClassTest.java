package dev.unbound.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class PerClassTest {
  /** Its values are small integers, which the JDK holds, so only forgetting drops one. */
  private static class Counter extends PerClass<Integer> {
    int computed;

    @Override
    protected Integer compute(Class<?> type) {
      return ++computed;
    }

    @Override
    protected boolean isProvisional(Class<?> type, Integer value) {
      return type != PerClassTest.class;
    }
  }

  @Test
  void onlyProvisionalValuesAreForgotten() {
    Counter cache = new Counter();
    List<Class<?>> types = List.of(PerClassTest.class, Counter.class, String.class);
    assertEquals(List.of(1, 2, 3), types.stream().map(cache::get).toList());
    assertEquals(List.of(1, 2, 3), types.stream().map(cache::get).toList());
    cache.forget();
    assertEquals(List.of(1, 4, 5), types.stream().map(cache::get).toList());
  }

  @Test
  void soIsOneThatWasBeingComputed() {
    Counter cache =
        new Counter() {
          @Override
          protected Integer compute(Class<?> type) {
            if (computed == 0) {
              forget();
            }
            return super.compute(type);
          }
        };
    assertEquals(2, cache.get(String.class));
    assertEquals(2, cache.get(String.class));
  }

  @Test
  void aFailureIsNotRemembered() {
    Counter cache =
        new Counter() {
          @Override
          protected Integer compute(Class<?> type) {
            return 1 / computed++;
          }
        };
    assertThrows(ArithmeticException.class, () -> cache.get(String.class));
    assertEquals(1, cache.get(String.class));
  }

  @Test
  void aLastingValueForAClassOfTheJdkSurvivesCollection() {
    int[] computed = {0};
    PerClass<List<Integer>> cache =
        new PerClass<>() {
          @Override
          protected List<Integer> compute(Class<?> type) {
            return List.of(++computed[0]);
          }
        };
    assertEquals(List.of(1), cache.get(String.class));
    System.gc();
    assertEquals(List.of(1), cache.get(String.class));
  }
}

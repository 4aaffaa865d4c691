package dev.unbound.examples.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class FuelTest {
  @Test
  void theWholeBudgetCanBeSpentAndNoMore() {
    Fuel fuel = new Fuel(5);
    fuel.spend();
    assertThrows(Fuel.Exhausted.class, () -> fuel.spend(Long.MAX_VALUE));
    fuel.spend(4);
    fuel.spend(0);
    assertEquals(5, fuel.spent());
    Position at = new Position(2, 3);
    assertEquals(at, assertThrows(Fuel.Exhausted.class, () -> fuel.spend(1, at)).position());
  }
}

package dev.unbound.examples.freshml;

import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Spends fuel on a swap, a comparison or an opening by the size of its value. At one step each, a
 * loop over a growing value would take hours to run out.
 */
final class Meter {
  private static final int NODES_PER_STEP = 8;

  /** What a value that holds a function counts as, since the code is walked as well. */
  private static final int NODES_WITH_CODE = 32;

  private final Fuel fuel;

  Meter(Fuel fuel) {
    this.fuel = fuel;
  }

  void charge(long nodes) {
    fuel.spend(nodes / NODES_PER_STEP);
  }

  void charge(Value value) {
    if (value.size() == Value.UNKNOWN_SIZE) {
      explore(value, Collections.newSetFromMap(new IdentityHashMap<>()));
    } else {
      charge(value.size());
    }
  }

  /** Functions share what they capture, so each value is charged for once. */
  private void explore(Value value, Set<Value> seen) {
    if (!seen.add(value)) {
      return;
    }
    if (value.size() != Value.UNKNOWN_SIZE) {
      charge(value.size());
      return;
    }
    charge(NODES_WITH_CODE);
    for (Value part : Terms.children(Value.class, value)) {
      explore(part, seen);
    }
  }
}

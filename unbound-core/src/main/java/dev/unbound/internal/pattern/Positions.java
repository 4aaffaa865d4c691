package dev.unbound.internal.pattern;

import dev.unbound.Name;
import dev.unbound.internal.name.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds where a name stands among the binders of a pattern. */
final class Positions {
  /** Up to this many binders, a scan is quicker than a hash table. */
  private static final int SCAN_LIMIT = 8;

  private final Name<?>[] binders;

  /** An open-addressed table of one more than each name's first position, or null if scanning. */
  private final int @Nullable [] first;

  /** All the positions, in order, of just those names that have several. */
  private final Map<Name<?>, List<Integer>> repeated;

  Positions(Name<?>[] binders) {
    this.binders = binders;
    if (binders.length <= SCAN_LIMIT) {
      first = null;
      repeated = Map.of();
      return;
    }
    first = new int[Integer.highestOneBit(binders.length) * 4];
    repeated = new HashMap<>();
    for (int i = 0; i < binders.length; i++) {
      int slot = slotOf(binders[i], first);
      int earlier = first[slot] - 1;
      if (earlier < 0) {
        first[slot] = i + 1;
      } else {
        repeated.computeIfAbsent(binders[i], name -> new ArrayList<>(List.of(earlier))).add(i);
      }
    }
  }

  /** Not a HashMap, whose boxed entries would be most of the cost of a large pattern. */
  private int slotOf(Name<?> name, int[] table) {
    int slot = Names.mix(0, name.hashCode()) & (table.length - 1);
    while (table[slot] != 0 && !binders[table[slot] - 1].equals(name)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  /** False only if every binder has a name of its own. */
  boolean mayRepeat() {
    return first == null || !repeated.isEmpty();
  }

  /** The last binder with this name from {@code from} up to {@code to}, or -1. */
  int last(Name<?> name, int from, int to) {
    int position;
    List<Integer> all = repeated.get(name);
    if (all != null) {
      int found = Collections.binarySearch(all, to - 1);
      position = found == -1 ? -1 : all.get(found >= 0 ? found : ~found - 1);
    } else if (first != null) {
      position = first[slotOf(name, first)] - 1;
    } else {
      position = to - 1;
      while (position >= from && !binders[position].equals(name)) {
        position--;
      }
    }
    return position >= from && position < to ? position : -1;
  }
}

package dev.unbound;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds where a name stands among the binders of a pattern. */
final class Positions {
  /** Up to this many binders, a scan is quicker than a hash table. */
  private static final int SCAN_LIMIT = 8;

  private final Name<?>[] binders;
  private final Map<Name<?>, Integer> first;

  /** All the positions, in order, of just those names that have several. */
  private final Map<Name<?>, List<Integer>> repeated;

  Positions(Name<?>[] binders) {
    this.binders = binders;
    if (binders.length <= SCAN_LIMIT) {
      first = Map.of();
      repeated = Map.of();
      return;
    }
    first = Maps.newHashMapWithExpectedSize(binders.length);
    repeated = new HashMap<>();
    for (int i = 0; i < binders.length; i++) {
      Integer earlier = first.putIfAbsent(binders[i], i);
      if (earlier != null) {
        repeated.computeIfAbsent(binders[i], name -> new ArrayList<>(List.of(earlier))).add(i);
      }
    }
  }

  /** False only if every binder has a name of its own. */
  boolean mayRepeat() {
    return binders.length <= SCAN_LIMIT || !repeated.isEmpty();
  }

  /** The last binder with this name from {@code from} up to {@code to}, or -1. */
  int last(Name<?> name, int from, int to) {
    int position;
    List<Integer> all = repeated.get(name);
    if (all != null) {
      int found = Collections.binarySearch(all, to - 1);
      position = found == -1 ? -1 : all.get(found >= 0 ? found : ~found - 1);
    } else if (binders.length > SCAN_LIMIT) {
      position = first.getOrDefault(name, -1);
    } else {
      position = to - 1;
      while (position >= from && !binders[position].equals(name)) {
        position--;
      }
    }
    return position >= from && position < to ? position : -1;
  }
}

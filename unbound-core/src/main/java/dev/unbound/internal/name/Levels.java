package dev.unbound.internal.name;

import dev.unbound.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The names with which one operation opens binders for itself. A binder that lies under n opened
 * names gets those from level n on. A shared binder is thus opened alike wherever it is met at one
 * level, and outer names come before inner ones in {@link Names#compare}.
 */
public final class Levels {
  private final List<Name<?>> names = new ArrayList<>();

  public Name<?>[] from(int level, int count) {
    while (names.size() < level + count) {
      names.add(Names.bound(Clock.tick()));
    }
    Name<?>[] row = new Name<?>[count];
    for (int i = 0; i < count; i++) {
      row[i] = names.get(level + i);
    }
    return row;
  }

  /** The level of one of these names, and a negative number for any other. */
  public int of(Name<?> name) {
    if (names.isEmpty() || !Names.isBound(name)) {
      return -1;
    }
    long guess = Names.id(name) - Names.id(names.get(0));
    boolean right = guess >= 0 && guess < names.size() && names.get((int) guess).equals(name);
    return right ? (int) guess : Collections.binarySearch(names, name, Names.BY_ID);
  }
}

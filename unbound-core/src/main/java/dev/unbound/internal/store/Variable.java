package dev.unbound.internal.store;

import dev.unbound.Name;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A name in an opened term: one object for all its uses. */
final class Variable {
  private static final int[] NEVER = {};

  /** The name if it is free, and otherwise a plain one with the binder's sort and text. */
  final Name<?> name;

  /** How many scopes lie around the one that binds it, or -1 if it is free. */
  final int depth;

  /** What it stands for where a {@link Fold} now is: a name if free, else the fold's own result. */
  Object meaning;

  /** The last variable case that was met with this name and nothing else. */
  @Nullable Occurrence occurrence;

  /** When it was used, by the count of all uses. Only the digest records this. */
  private int[] times = NEVER;

  private int uses;

  Variable(Name<?> name, int depth) {
    this.name = name;
    this.depth = depth;
    this.meaning = name;
  }

  void usedAt(int time) {
    if (uses == times.length) {
      times = Arrays.copyOf(times, 2 * uses + 2);
    }
    times[uses++] = time;
  }

  /** When it was first used in a scope, or -1 if never. */
  int firstUseIn(Scope scope) {
    int found = Arrays.binarySearch(times, 0, uses, scope.start);
    int first = found >= 0 ? found : ~found;
    return first < uses && times[first] < scope.end ? times[first] : -1;
  }
}

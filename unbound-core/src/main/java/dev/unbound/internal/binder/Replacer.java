package dev.unbound.internal.binder;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.internal.walk.Task;
import dev.unbound.internal.walk.Walk;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A walk that replaces names, in a layer and in the entries of the closures there. */
abstract class Replacer extends Walk {
  /** The name or the term for a variable with this name. */
  protected abstract Object variable(Name<?> name);

  @Override
  protected abstract Name<?> bare(Name<?> name);

  @Override
  protected boolean replaces(Name<?> name) {
    return !(variable(name) instanceof Name<?>);
  }

  /** What {@code next} makes of the mapped entries of some slots, or a task for that. */
  final Object entries(
      List<Name<?>> slots, List<Object> entries, int room, Function<List<Object>, Object> next) {
    // So that a node around a wide binder is heavy, and is not mapped again where it is shared.
    count(slots.size());
    Object[] mapped = new Object[slots.size()];
    if (!hasTerms(entries)) {
      for (int i = 0; i < mapped.length; i++) {
        mapped[i] = entry(slots.get(i), entries.get(i), room);
      }
      return next.apply(Arrays.asList(mapped));
    }
    return new Task(mapped.length) {
      @Override
      protected Object start(int i) {
        return entry(slots.get(i), entries.get(i), room);
      }

      @Override
      protected void accept(int i, @Nullable Object entry) {
        mapped[i] = requireNonNull(entry);
      }

      @Override
      protected Object finish() {
        return next.apply(Arrays.asList(mapped));
      }
    };
  }

  private Object entry(Name<?> slot, Object entry, int room) {
    if (entry instanceof Name<?> name) {
      return Slots.isBare(slot) ? bare(name) : variable(name);
    }
    return visit(entry, room - 1);
  }

  static boolean hasTerms(List<Object> entries) {
    for (int i = 0; i < entries.size(); i++) {
      if (!(entries.get(i) instanceof Name<?>)) {
        return true;
      }
    }
    return false;
  }
}

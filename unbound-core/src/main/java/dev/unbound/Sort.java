package dev.unbound;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.MapMaker;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What the engine knows of a class that is used as a sort of names. */
final class Sort implements Comparable<Sort> {
  private static final int SHARED_VARIABLES = 64;
  private static final AtomicInteger SERIALS = new AtomicInteger();
  private static final ClassValue<Sort> SORTS =
      new ClassValue<>() {
        @Override
        protected Sort computeValue(Class<?> type) {
          return new Sort(type);
        }
      };

  final Class<?> type;
  final int hash;

  // Tells apart classes of one name from two class loaders.
  private final int serial = SERIALS.incrementAndGet();
  private final ConcurrentMap<String, Stem> stems = new MapMaker().weakValues().makeMap();

  // Both are caches of immutable values, so a race only repeats work.
  private final @Nullable Object[] boundVariables = new Object[SHARED_VARIABLES];
  private @Nullable RecordShape variableCase;

  private Sort(Class<?> type) {
    this.type = type;
    this.hash = type.getName().hashCode();
  }

  static Sort of(Class<?> type) {
    return SORTS.get(requireNonNull(type, "sort"));
  }

  Stem stem(String text) {
    Stem stem = stems.get(requireNonNull(text, "text"));
    return stem != null ? stem : stems.computeIfAbsent(text, key -> new Stem(this, key));
  }

  /** Throws unless {@code value} can be substituted for {@code name}, which is of this sort. */
  void checkValue(Name<?> name, @Nullable Object value) {
    if (variableCase == null || !type.isInstance(value)) {
      checkValueSlowly(name, value);
    }
  }

  private void checkValueSlowly(Name<?> name, @Nullable Object value) {
    if (variableCase() == null) {
      throw new IllegalArgumentException(
          "Cannot substitute for %s: its sort %s has no @Variable case. Declare one, or use Terms.rename."
              .formatted(name, type.getName()));
    }
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "Cannot substitute %s for %s: expected a value of its sort, %s."
              .formatted(
                  value == null ? "null" : "a " + value.getClass().getName(),
                  name,
                  type.getName()));
    }
  }

  private @Nullable RecordShape variableCase() {
    RecordShape known = variableCase;
    if (known == null) {
      known = GeneratedCode.variableCaseOf(type);
      variableCase = known;
    }
    return known;
  }

  /**
   * What replaces the variable {@code node} once it is bound at {@code index}: a node that all
   * settled terms share if the variable case is nothing but a name, and otherwise the index.
   */
  Object boundVariable(Object node, int index) {
    if (index < SHARED_VARIABLES) {
      Object shared = boundVariables[index];
      if (shared == null) {
        RecordShape shape = variableCase();
        if (shape != null && shape.isOnlyAName()) {
          shared = shape.make(node, new Object[] {Name.index(index)});
          boundVariables[index] = shared;
        }
      }
      if (shared != null && shared.getClass() == node.getClass()) {
        return shared;
      }
    }
    return Name.index(index);
  }

  @Override
  public int compareTo(Sort other) {
    int byName = this == other ? 0 : type.getName().compareTo(other.type.getName());
    return byName != 0 ? byName : Integer.compare(serial, other.serial);
  }
}

package dev.unbound.internal.name;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.MapMaker;
import dev.unbound.internal.PerClass;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** What the engine knows of a class that is used as a sort of names. */
public final class Sort implements Comparable<Sort> {
  private static final AtomicInteger SERIALS = new AtomicInteger();
  private static final PerClass<Sort> SORTS =
      new PerClass<>() {
        @Override
        protected Sort compute(Class<?> type) {
          return new Sort(type);
        }
      };

  public final Class<?> type;
  public final int hash;

  /** Set once the sort's variable case has been found. A race only repeats the search. */
  public boolean hasVariableCase;

  // Tells apart classes of one name from two class loaders.
  private final int serial = SERIALS.incrementAndGet();
  private final Map<String, Stem> stems = new MapMaker().weakValues().makeMap();

  private Sort(Class<?> type) {
    this.type = type;
    this.hash = type.getName().hashCode();
  }

  public static Sort of(Class<?> type) {
    return SORTS.get(requireNonNull(type, "sort"));
  }

  public Stem stem(String text, Stem.Maker maker) {
    Stem stem = stems.get(requireNonNull(text, "text"));
    return stem != null ? stem : stems.computeIfAbsent(text, key -> new Stem(this, key, maker));
  }

  @Override
  public int compareTo(Sort other) {
    int byName = this == other ? 0 : type.getName().compareTo(other.type.getName());
    return byName != 0 ? byName : Integer.compare(serial, other.serial);
  }
}

package dev.unbound.internal.shape;

import static java.util.Objects.requireNonNull;

import dev.unbound.Pair;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts the parts of a set or a map together again, some of which may have become equal. */
final class Merging {
  private Merging() {}

  /** In the order of the elements. */
  static Set<?> toSet(@Nullable Object[] elements) {
    Set<@Nullable Object> set = new LinkedHashSet<>(Arrays.asList(elements));
    if (set.size() == elements.length) {
      return set;
    }
    chooseSurvivors(elements);
    return new LinkedHashSet<>(Arrays.asList(elements));
  }

  /** Puts one and the same survivor in the places of all the parts that are equal. */
  static void chooseSurvivors(@Nullable Object[] parts) {
    Map<@Nullable Object, @Nullable Object> survivors = new HashMap<>();
    for (Object part : parts) {
      survivors.put(part, Referee.survivor(survivors.getOrDefault(part, part), part));
    }
    if (survivors.size() < parts.length) {
      Arrays.setAll(parts, i -> survivors.get(parts[i]));
    }
  }

  /** Throws rather than let the order of the entries choose between two values for one key. */
  static Map<?, ?> toMap(@Nullable Object[] entries) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (Object part : entries) {
      Pair<?, ?> entry = (Pair<?, ?>) requireNonNull(part);
      int size = map.size();
      Object other = map.put(entry.first(), entry.second());
      if (map.size() == size && !Objects.equals(other, entry.second())) {
        throw new IllegalArgumentException(
            "Two keys of a map, with different values, would both become %s. Use a List of Pairs if keys may meet."
                .formatted(describe(entry.first())));
      }
    }
    return map.size() == entries.length ? map : toMap(toSet(entries).toArray());
  }

  private static String describe(@Nullable Object key) {
    try {
      return String.valueOf(key);
    } catch (IllegalStateException holdsBoundNames) {
      return "one " + requireNonNull(key).getClass().getName();
    }
  }
}

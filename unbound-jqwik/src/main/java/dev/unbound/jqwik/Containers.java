package dev.unbound.jqwik;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.unbound.Pair;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the containers that need no adapter. All keep their order, so that a seed does too. */
final class Containers {
  private static final Map<Class<?>, Function<List<?>, ?>> MAKERS =
      ImmutableMap.<Class<?>, Function<List<?>, ?>>builder()
          .put(ImmutableList.class, ImmutableList::copyOf)
          .put(ImmutableSet.class, ImmutableSet::copyOf)
          .put(ImmutableMap.class, entries -> ImmutableMap.copyOf(toMap(entries)))
          .put(List.class, elements -> Collections.unmodifiableList(new ArrayList<>(elements)))
          .put(Set.class, elements -> Collections.unmodifiableSet(new LinkedHashSet<>(elements)))
          .put(Map.class, entries -> Collections.unmodifiableMap(toMap(entries)))
          .put(Optional.class, one -> Optional.ofNullable(one.isEmpty() ? null : one.get(0)))
          .buildOrThrow();

  private Containers() {}

  /** What makes a container of a declared type from its elements, or null for any other type. */
  static @Nullable Function<List<?>, ?> maker(Class<?> declared) {
    return MAKERS.get(declared);
  }

  /** The elements, a pair for each entry of a map, or null if the value is no such container. */
  static @Nullable List<?> elements(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream().map(e -> new Pair<>(e.getKey(), e.getValue())).toList();
    }
    if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    return value instanceof List<?> || value instanceof Set<?>
        ? new ArrayList<>((Collection<?>) value)
        : null;
  }

  /** A container like the original, with other elements. */
  static Object rebuild(Object original, List<?> elements) {
    return MAKERS.entrySet().stream()
        .filter(maker -> maker.getKey().isInstance(original))
        .findFirst()
        .orElseThrow()
        .getValue()
        .apply(elements);
  }

  private static Map<?, ?> toMap(List<?> entries) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (Object entry : entries) {
      map.put(((Pair<?, ?>) entry).first(), ((Pair<?, ?>) entry).second());
    }
    return map;
  }
}

package dev.unbound.internal.shape;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.unbound.Pair;
import dev.unbound.internal.Casts;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists, optionals, sets and maps. Guava's immutable ones are rebuilt as such, and any other as an
 * unmodifiable one of the JDK's. The parts of a map are a {@link Pair} for each entry.
 */
abstract class ContainerShape extends Shape {
  private static final Shape LIST =
      new ContainerShape(Kind.NODE, List.class) {
        @Override
        public Object make(Object original, @Nullable Object[] parts) {
          if (original instanceof ImmutableList<?>) {
            return ImmutableList.copyOf(Casts.<Object[]>restore(parts));
          }
          List<@Nullable Object> list = Arrays.asList(parts);
          // A constructor's List.copyOf does not copy the result of List.of again.
          return list.contains(null) ? Collections.unmodifiableList(list) : List.of(parts);
        }
      };

  private static final Shape SET =
      new ContainerShape(Kind.UNORDERED, Set.class) {
        @Override
        public Object make(Object original, @Nullable Object[] parts) {
          return original instanceof ImmutableSet<?>
              ? ImmutableSet.copyOf(Casts.<Object[]>restore(parts))
              : Collections.unmodifiableSet(new LinkedHashSet<>(Arrays.asList(parts)));
        }
      };

  private static final Shape MAP =
      new ContainerShape(Kind.UNORDERED, Map.class) {
        @Override
        public @Nullable Object[] parts(Object node) {
          return ((Map<?, ?>) node)
              .entrySet().stream()
                  .map(e -> new Pair<@Nullable Object, @Nullable Object>(e.getKey(), e.getValue()))
                  .toArray();
        }

        @Override
        public Object make(Object original, @Nullable Object[] parts) {
          Map<?, ?> map = toMap(parts);
          return original instanceof ImmutableMap<?, ?>
              ? ImmutableMap.copyOf(map)
              : Collections.unmodifiableMap(map);
        }
      };

  private static final Shape OPTIONAL =
      new ContainerShape(Kind.NODE, Optional.class) {
        @Override
        public @Nullable Object[] parts(Object node) {
          Object value = ((Optional<?>) node).orElse(null);
          return value == null ? NO_PARTS : new Object[] {value};
        }

        @Override
        public Object make(Object original, @Nullable Object[] parts) {
          return parts.length == 0 ? original : Optional.ofNullable(parts[0]);
        }
      };

  private ContainerShape(Kind kind, Class<?> family) {
    super(kind, family);
  }

  /** The shape for a class, or null if it is none of these containers. */
  static @Nullable Shape of(Class<?> type) {
    for (Shape shape : List.of(LIST, SET, MAP, OPTIONAL)) {
      if (shape.family.isAssignableFrom(type)) {
        return shape;
      }
    }
    return null;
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
    return map;
  }

  private static String describe(@Nullable Object key) {
    try {
      return String.valueOf(key);
    } catch (IllegalStateException holdsBoundNames) {
      return "one " + requireNonNull(key).getClass().getName();
    }
  }

  @Override
  public @Nullable Object[] parts(Object node) {
    @Nullable Object[] parts = ((Collection<?>) node).toArray();
    // Some collections return an array of their element type, which a replacement might not fit.
    return parts.getClass() == Object[].class
        ? parts
        : Arrays.copyOf(parts, parts.length, Object[].class);
  }

  @Override
  public final boolean mayBeMutable(Object node) {
    return !(node instanceof ImmutableCollection<?>
        || node instanceof ImmutableMap<?, ?>
        || node instanceof Optional<?>);
  }
}

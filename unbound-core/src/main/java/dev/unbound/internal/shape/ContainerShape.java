package dev.unbound.internal.shape;

import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import dev.unbound.Pair;
import dev.unbound.internal.Casts;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists, optionals, sets and maps. Guava's immutable ones are rebuilt as such, and any other as an
 * unmodifiable one of the JDK's. A sorted one keeps its comparator while its keys stay as they are,
 * since a comparator cannot be shown a bound name. The parts of a map are a {@link Pair} for each
 * entry.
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
          if (original instanceof SortedSet<?> sorted && hasKeys(sorted, parts)) {
            NavigableSet<Object> copy = new TreeSet<>(comparator(sorted.comparator()));
            Collections.addAll(copy, Casts.<Object[]>restore(parts));
            return original instanceof ImmutableSet<?>
                ? ImmutableSortedSet.copyOfSorted(copy)
                : Collections.unmodifiableNavigableSet(copy);
          }
          Set<?> set = Merging.toSet(parts);
          return original instanceof ImmutableSet<?>
              ? ImmutableSet.copyOf(set)
              : Collections.unmodifiableSet(set);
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
          Map<?, ?> map = Merging.toMap(parts);
          if (original instanceof SortedMap<?, ?> sorted && hasKeys(sorted.keySet(), parts)) {
            NavigableMap<Object, Object> copy = new TreeMap<>(comparator(sorted.comparator()));
            copy.putAll(Casts.<Map<Object, Object>>restore(map));
            return original instanceof ImmutableMap<?, ?>
                ? ImmutableSortedMap.copyOfSorted(copy)
                : Collections.unmodifiableNavigableMap(copy);
          }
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

  /** Whether the parts have just these keys, in this order. */
  final boolean hasKeys(Collection<?> keys, @Nullable Object[] parts) {
    return Arrays.equals(keys.toArray(), Stream.of(parts).map(this::keyOf).toArray());
  }

  private static @Nullable Comparator<Object> comparator(@Nullable Comparator<?> ofTheSameKeys) {
    return Casts.<@Nullable Comparator<Object>>restore(ofTheSameKeys);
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

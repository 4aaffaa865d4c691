package dev.unbound.jackson;

import com.fasterxml.jackson.databind.util.TokenBuffer;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import dev.unbound.Pair;
import dev.unbound.jackson.Composite.Role;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The forms of lists, sets, maps and optionals. Sets and maps keep the order of the input, unless
 * their declared class has an order of its own.
 */
final class Containers {
  private Containers() {}

  /** Whether a declared class is written as an array of its elements or entries. */
  static boolean is(Class<?> type) {
    return isCollection(type)
        || type == Optional.class
        || type == Collection.class
        || type == Iterable.class
        || type == ImmutableCollection.class;
  }

  private static boolean isCollection(Class<?> type) {
    return List.class.isAssignableFrom(type)
        || Set.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  /** Whether {@link #childOf} has an answer for an adapted class. */
  static boolean tellsItsChildren(Class<?> type) {
    return isCollection(type) || type.getTypeParameters().length == 1;
  }

  /** The type of the elements, or for a map of the pairs. */
  static Ground childOf(Ground type, Grounds grounds) {
    if (Map.class.isAssignableFrom(type.raw)) {
      return grounds.of(Pair.class, grounds.as(type, Map.class).arguments);
    }
    return (isCollection(type.raw) ? grounds.as(type, Collection.class) : type).arguments.get(0);
  }

  static Role roleOf(Class<?> type) {
    return Map.class.isAssignableFrom(type)
        ? Role.MAP
        : Set.class.isAssignableFrom(type) ? Role.SET : Role.HOLDER;
  }

  static Composite of(Schema schema, Ground type) {
    Supplier<Form> child = Suppliers.memoize(() -> schema.form(childOf(type, schema.grounds)));
    Role role = roleOf(type.raw);
    LeafForm other = new LeafForm(type);
    return Composite.array(
        role,
        type,
        i -> child.get(),
        (parts, reading) -> {
          if (type.raw == Optional.class) {
            return optional(parts);
          }
          Object made =
              role == Role.MAP ? map(parts, other, reading) : collection(parts, other, reading);
          checkKept(parts, made);
          return made;
        });
  }

  private static Object optional(@Nullable Object[] parts) {
    if (parts.length > 1 || (parts.length == 1 && parts[0] == null)) {
      throw new Refusal(
          "Expected an Optional: an empty array, or one with a value that is not null.");
    }
    return Optional.ofNullable(parts.length == 0 ? null : parts[0]);
  }

  private static Object collection(@Nullable Object[] parts, LeafForm form, Reading reading)
      throws IOException {
    Class<?> raw = form.type.raw;
    List<@Nullable Object> list = Arrays.asList(parts);
    if (raw.isAssignableFrom(List.class)) {
      // A constructor's List.copyOf does not copy the result of List.of again.
      return list.contains(null) ? Collections.unmodifiableList(list) : List.of(parts);
    } else if (raw == Set.class) {
      return Collections.unmodifiableSet(new LinkedHashSet<>(list));
    } else if (raw.isAssignableFrom(ImmutableList.class)) {
      return ImmutableList.copyOf(list);
    } else if (raw == ImmutableSet.class) {
      return ImmutableSet.copyOf(list);
    } else if (raw == ImmutableSortedSet.class) {
      return ImmutableSortedSet.copyOf(list);
    }
    Collection<@Nullable Object> made = empty(form, false, reading);
    made.addAll(list);
    return made;
  }

  private static Object map(@Nullable Object[] parts, LeafForm form, Reading reading)
      throws IOException {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (Object part : parts) {
      if (!(part instanceof Pair<?, ?> entry)) {
        throw new Refusal("Found null for an entry of a map.");
      }
      map.put(entry.first(), entry.second());
    }
    Class<?> raw = form.type.raw;
    if (raw == Map.class) {
      return Collections.unmodifiableMap(map);
    } else if (raw == ImmutableMap.class) {
      return ImmutableMap.copyOf(map);
    } else if (raw == ImmutableSortedMap.class) {
      return ImmutableSortedMap.copyOf(map);
    }
    Map<@Nullable Object, @Nullable Object> made = empty(form, true, reading);
    made.putAll(map);
    return made;
  }

  /** The empty value that the mapper gives for any other declared class, such as a TreeSet. */
  // It is a new value of the declared class, and gets only elements of its declared types.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <C> C empty(LeafForm form, boolean isMap, Reading reading) throws IOException {
    TokenBuffer tokens = reading.context().bufferForInputBuffering(reading.parser());
    if (isMap) {
      tokens.writeStartObject();
      tokens.writeEndObject();
    } else {
      tokens.writeStartArray();
      tokens.writeEndArray();
    }
    Object made = form.read(tokens, reading.parser(), reading.context());
    if (made == null) {
      throw new Refusal("The mapper gives null for an empty " + form.type + ".");
    }
    return (C) made;
  }

  private static void checkKept(@Nullable Object[] parts, Object made) {
    Collection<?> kept = made instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) made;
    if (kept.size() != parts.length) {
      throw new Refusal("A set's element or a map's key is given twice.");
    }
    if (made instanceof SortedSet<?> || made instanceof SortedMap<?, ?>) {
      List<@Nullable Object> given = new ArrayList<>(Arrays.asList(parts));
      if (made instanceof Map<?, ?>) {
        given.replaceAll(part -> part instanceof Pair<?, ?> entry ? entry.first() : null);
      }
      if (!given.equals(new ArrayList<>(kept))) {
        throw new Refusal(
            "A sorted set or map is not in its natural order, and a comparator is not stored. Declare a Set or a Map.");
      }
    }
  }
}

package dev.unbound.internal.print;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.unbound.internal.name.Stem;
import dev.unbound.internal.shape.Fields;
import dev.unbound.internal.shape.LeafOrder;
import dev.unbound.internal.shape.LeafParts;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a leaf so that it cannot be taken for part of what is printed around it. */
final class LeafText {
  private static final CharMatcher PUNCTUATION = CharMatcher.anyOf(",[]{}\"");
  private static final CharMatcher OPENING = CharMatcher.anyOf("([{");
  private static final CharMatcher CLOSING = CharMatcher.anyOf(")]}");

  private LeafText() {}

  /** As the leaf prints itself, but with the strings in it quoted where they need it. */
  static String of(@Nullable Object leaf) {
    if (leaf instanceof String || leaf instanceof Character) {
      String text = leaf.toString();
      return text.isEmpty() || text.equals("null") || PUNCTUATION.matchesAnyOf(text)
          ? Stem.quote(text)
          : text;
    }
    if (leaf instanceof Optional<?> optional && optional.isPresent()) {
      return "Optional[" + of(optional.get()) + "]";
    }
    if (leaf instanceof List<?> list) {
      return list.stream().map(LeafText::of).collect(joining(", ", "[", "]"));
    }
    if (leaf instanceof Set<?> set) {
      return sorted(set).map(LeafText::of).collect(joining(", ", "[", "]"));
    }
    if (leaf instanceof Map<?, ?> map) {
      return sorted(map.keySet())
          .map(key -> ofKey(key) + "=" + of(map.get(key)))
          .collect(joining(", ", "{", "}"));
    }
    String text = String.valueOf(leaf);
    if (leaf instanceof Record record) {
      @Nullable Object[] components = LeafParts.components(record);
      if (components != null && text.equals(ofRecord(record, components, String::valueOf))) {
        return ofRecord(record, components, LeafText::of);
      }
    }
    return standsAlone(text) ? text : Stem.quote(text);
  }

  /** The first equals sign ends a key. */
  static String ofKey(@Nullable Object leaf) {
    return leaf instanceof String text && text.contains("=") ? Stem.quote(text) : of(leaf);
  }

  private static <T> Stream<T> sorted(Set<T> set) {
    return set.stream().sorted((a, b) -> LeafOrder.compare(a, b, true));
  }

  private static String ofRecord(
      Record record, @Nullable Object[] values, Function<@Nullable Object, String> show) {
    List<RecordComponent> components = Fields.componentsOf(record.getClass());
    return IntStream.range(0, Math.min(values.length, components.size()))
        .mapToObj(i -> components.get(i).getName() + "=" + show.apply(values[i]))
        .collect(joining(", ", record.getClass().getSimpleName() + "[", "]"));
  }

  /** Whether its brackets balance, and it has no comma outside them. */
  private static boolean standsAlone(String text) {
    int depth = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      char c = text.charAt(i);
      depth += OPENING.matches(c) ? 1 : CLOSING.matches(c) || (c == ',' && depth == 0) ? -1 : 0;
    }
    return depth == 0;
  }
}

package dev.unbound.jqwik;

import com.google.common.collect.ImmutableMap;
import dev.unbound.Name;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/**
 * What the user has set on a {@link SyntaxArbitrary}.
 *
 * @param freeNames null for the default ones
 * @param texts null for the default ones
 * @param leaves by boxed class, or by {@link Component}
 */
record Options(
    @Nullable List<Name<?>> freeNames,
    @Nullable List<String> texts,
    int maxSize,
    Map<Class<?>, Integer> weights,
    Map<Object, Arbitrary<?>> leaves,
    Map<Class<?>, Container> containers,
    Map<Class<?>, Predicate<Object>> constraints) {
  static final List<String> TEXTS = List.of("x", "y", "z", "a", "b", "c");
  static final Options DEFAULT =
      new Options(null, null, 30, Map.of(), Map.of(), Map.of(), Map.of());

  record Component(Class<?> owner, String name) {}

  /** How to build an adapted class. A null element type is read off its type arguments. */
  record Container(
      @Nullable Class<?> element, Arbitrary<?> labels, BiFunction<Object, List<?>, ?> build) {}

  Options withFreeNames(List<Name<?>> names) {
    return new Options(names, texts, maxSize, weights, leaves, containers, constraints);
  }

  Options withTexts(List<String> given) {
    return new Options(freeNames, given, maxSize, weights, leaves, containers, constraints);
  }

  Options withMaxSize(int nodes) {
    return new Options(freeNames, texts, nodes, weights, leaves, containers, constraints);
  }

  Options withWeight(Class<?> type, int weight) {
    return new Options(
        freeNames, texts, maxSize, put(weights, type, weight), leaves, containers, constraints);
  }

  Options withLeaf(Object key, Arbitrary<?> values) {
    return new Options(
        freeNames, texts, maxSize, weights, put(leaves, key, values), containers, constraints);
  }

  Options withContainer(Class<?> type, Container how) {
    return new Options(
        freeNames, texts, maxSize, weights, leaves, put(containers, type, how), constraints);
  }

  Options withConstraint(Class<?> type, Predicate<Object> test) {
    return new Options(
        freeNames, texts, maxSize, weights, leaves, containers, put(constraints, type, test));
  }

  Predicate<Object> constraintOn(Class<?> node) {
    return constraints.entrySet().stream()
        .filter(entry -> entry.getKey().isAssignableFrom(node))
        .map(Map.Entry::getValue)
        .reduce(value -> true, Predicate::and);
  }

  private static <K, V> Map<K, V> put(Map<K, V> map, K key, V value) {
    return ImmutableMap.<K, V>builder().putAll(map).put(key, value).buildKeepingLast();
  }

  List<String> binderTexts() {
    if (texts != null) {
      return texts;
    }
    Stream<String> ofFreeNames =
        freeNames == null ? Stream.empty() : freeNames.stream().map(Name::text);
    return Stream.concat(TEXTS.stream(), ofFreeNames.filter(text -> text.matches("[a-z][a-z0-9]*")))
        .distinct()
        .toList();
  }

  /**
   * By default the sorts share out the texts: a printer must respell one of two free names that
   * look alike, and then no parser could give the term back.
   */
  List<Name<?>> freeNamesOf(List<Class<?>> sorts) {
    if (freeNames != null) {
      return freeNames;
    }
    List<String> all = binderTexts();
    int each = Math.max(1, Math.min(3, all.size() / Math.max(1, sorts.size())));
    return IntStream.range(0, each * sorts.size())
        .<Name<?>>mapToObj(i -> Name.of(sorts.get(i / each), all.get(i % all.size())))
        .toList();
  }
}

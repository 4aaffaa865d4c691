package dev.unbound.jqwik;

import com.google.common.collect.ImmutableMap;
import dev.unbound.Name;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/**
 * What the user has set on a {@link SyntaxArbitrary}. Functions are kept as they were given, since
 * jqwik reuses a generator only for equal options.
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
    Map<Class<?>, Predicate<Object>> constraints,
    Map<Class<?>, BiPredicate<Object, List<Object>>> scopedConstraints) {
  static final List<String> TEXTS = List.of("x", "y", "z", "a", "b", "c");
  static final Options DEFAULT =
      new Options(null, null, 30, Map.of(), Map.of(), Map.of(), Map.of(), Map.of());

  private static final int LARGEST = 1_000_000;

  record Component(Class<?> owner, String name) {}

  /** How to build an adapted class. */
  sealed interface Container {
    /** Null if it is to be read off the type arguments. */
    @Nullable Class<?> element();

    Arbitrary<?> labels();

    Object make(Object label, List<?> elements);
  }

  record Generic(Function<List<?>, ?> build) implements Container {
    @Override
    public @Nullable Class<?> element() {
      return null;
    }

    @Override
    public Arbitrary<?> labels() {
      return Arbitraries.just(0);
    }

    @Override
    public Object make(Object label, List<?> elements) {
      return build.apply(elements);
    }
  }

  record Labelled(Class<?> element, Arbitrary<?> labels, BiFunction<Object, List<?>, ?> build)
      implements Container {
    @Override
    public Object make(Object label, List<?> elements) {
      return build.apply(label, elements);
    }
  }

  static int checkedSize(int size, String unit) {
    if (size < 1 || size > LARGEST) {
      throw new IllegalArgumentException(
          "Expected a size from 1 to " + LARGEST + " " + unit + ", but got " + size + ".");
    }
    return size;
  }

  Options withFreeNames(List<Name<?>> names) {
    return new Options(
        names, texts, maxSize, weights, leaves, containers, constraints, scopedConstraints);
  }

  Options withTexts(List<String> given) {
    return new Options(
        freeNames, given, maxSize, weights, leaves, containers, constraints, scopedConstraints);
  }

  Options withMaxSize(int nodes) {
    return new Options(
        freeNames, texts, nodes, weights, leaves, containers, constraints, scopedConstraints);
  }

  Options withWeight(Class<?> type, int weight) {
    return new Options(
        freeNames,
        texts,
        maxSize,
        put(weights, type, weight),
        leaves,
        containers,
        constraints,
        scopedConstraints);
  }

  Options withLeaf(Object key, Arbitrary<?> values) {
    return new Options(
        freeNames,
        texts,
        maxSize,
        weights,
        put(leaves, key, values),
        containers,
        constraints,
        scopedConstraints);
  }

  Options withContainer(Class<?> type, Container how) {
    return new Options(
        freeNames,
        texts,
        maxSize,
        weights,
        leaves,
        put(containers, type, how),
        constraints,
        scopedConstraints);
  }

  Options withConstraint(Class<?> type, Predicate<Object> test) {
    return new Options(
        freeNames,
        texts,
        maxSize,
        weights,
        leaves,
        containers,
        put(constraints, type, test),
        scopedConstraints);
  }

  Options withScopedConstraint(Class<?> type, BiPredicate<Object, List<Object>> test) {
    return new Options(
        freeNames,
        texts,
        maxSize,
        weights,
        leaves,
        containers,
        constraints,
        put(scopedConstraints, type, test));
  }

  Predicate<Object> constraintOn(Class<?> node) {
    return covering(constraints, node).reduce(value -> true, Predicate::and);
  }

  BiPredicate<Object, List<Object>> scopedConstraintOn(Class<?> node) {
    return covering(scopedConstraints, node).reduce((value, patterns) -> true, BiPredicate::and);
  }

  private static <V> Stream<V> covering(Map<Class<?>, V> tests, Class<?> node) {
    return tests.entrySet().stream()
        .filter(entry -> entry.getKey().isAssignableFrom(node))
        .map(Map.Entry::getValue);
  }

  /** The arbitraries that the user gave. */
  Stream<Arbitrary<?>> arbitraries() {
    return Stream.concat(
        leaves.values().stream(), containers.values().stream().map(Container::labels));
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

package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Streams;
import com.google.common.primitives.Primitives;
import dev.unbound.Adapter;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.Pair;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.ExhaustiveGenerator;
import net.jqwik.api.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Well-scoped terms of one type, at random or all in turn. Get one from {@link
 * SyntaxArbitraries#of(Class)}.
 *
 * <p>It is immutable: each option returns a new arbitrary, in time linear in its arguments and the
 * options so far, and replaces an earlier setting of the same thing.
 *
 * <p>Variables mostly refer to binders in scope. Binders take their texts from a short list, so
 * they often look like each other and like free names, while staying different names. A failing
 * term shrinks to others that are well scoped under the same options. A seed gives the same terms
 * for as long as the syntax, the options and the library's version stay the same.
 *
 * @param <T> the type of the terms
 */
public final class SyntaxArbitrary<T> implements Arbitrary<T> {
  private final Ground type;
  private final Options options;

  SyntaxArbitrary(Ground type, Options options) {
    this.type = type;
    this.options = options;
  }

  private SyntaxArbitrary<T> with(Options changed) {
    return new SyntaxArbitrary<>(type, changed);
  }

  /** Terms with no free names: {@link #withFreeNames} of none. */
  public SyntaxArbitrary<T> closed() {
    return withFreeNames(List.of());
  }

  /**
   * Terms whose free names are among these. A sort with none here occurs only bound. By default
   * each sort has up to three, from {@link Name#of}, and the sorts share out the {@linkplain
   * #withTexts texts}: {@code x, y, z} for the first and {@code a, b, c} for a second.
   */
  public SyntaxArbitrary<T> withFreeNames(Collection<? extends Name<?>> names) {
    return with(options.withFreeNames(ImmutableSet.<Name<?>>copyOf(names).asList()));
  }

  /**
   * Sets the texts of binders and of the default free names. By default they are {@code x, y, z, a,
   * b, c}, and those texts of the given free names that are lower-case identifiers.
   *
   * @throws IllegalArgumentException if there are none
   */
  public SyntaxArbitrary<T> withTexts(String... texts) {
    if (texts.length == 0) {
      throw new IllegalArgumentException("Expected at least one text for names, but got none.");
    }
    return with(options.withTexts(ImmutableSet.copyOf(texts).asList()));
  }

  /**
   * Sets the most nodes in a term, which is 30 by default. A node is a syntax record or an enum
   * case. Sizes are spread over the whole range, and nodes nest at most 200 deep.
   *
   * @throws IllegalArgumentException unless it is from 1 to 1,000,000
   */
  public SyntaxArbitrary<T> withMaxSize(int nodes) {
    return with(options.withMaxSize(Options.checkedSize(nodes, "nodes")));
  }

  /**
   * Makes a case more or less likely among those that fit a place. The default is 1, and 0 leaves
   * the case out. An interface's weight goes to each of its cases that has none of its own. The
   * size that is left bends the weights, towards cases with subterms while there is much.
   *
   * @throws IllegalArgumentException if the class is not syntax, or the weight is negative
   */
  public SyntaxArbitrary<T> withWeight(Class<?> syntaxCase, int weight) {
    if (!Reflection.isSyntax(syntaxCase)) {
      throw new IllegalArgumentException(
          "Expected a case of a @Syntax type to weigh, but got " + syntaxCase.getName() + ".");
    }
    if (weight < 0) {
      throw new IllegalArgumentException(
          "Expected a weight of 0 or more for %s, but got %d."
              .formatted(syntaxCase.getSimpleName(), weight));
    }
    return with(options.withWeight(syntaxCase, weight));
  }

  /**
   * Takes every value declared with this class from an arbitrary: a leaf, an {@link Opaque}
   * component, or what an {@link Ignore} holds. A primitive and its box count as one. Without this,
   * a leaf comes from jqwik's default for its type. Syntax may be given too, if it is closed.
   *
   * @throws IllegalArgumentException if the class is {@link Name}
   */
  public <L> SyntaxArbitrary<T> withLeaf(Class<L> leaf, Arbitrary<? extends L> values) {
    if (leaf.equals(Name.class)) {
      throw new IllegalArgumentException(
          "A Name is not a leaf, since it must be in scope. Use withFreeNames or withTexts.");
    }
    return with(options.withLeaf(Primitives.wrap(leaf), values));
  }

  /**
   * As {@link #withLeaf}, for one component of one record, and ahead of it. The values must be of
   * the component's whole type, which is checked as they are drawn.
   *
   * @throws IllegalArgumentException if the record is not syntax, or has no such component
   */
  public SyntaxArbitrary<T> withComponent(
      Class<? extends Record> owner, String component, Arbitrary<?> values) {
    if (!owner.isRecord() || !Reflection.isSyntax(owner)) {
      throw new IllegalArgumentException(
          "Expected a record of a @Syntax type, but got %s. Use withLeaf for it as a whole."
              .formatted(owner.getName()));
    }
    List<String> names =
        Stream.of(owner.getRecordComponents()).map(RecordComponent::getName).toList();
    if (!names.contains(requireNonNull(component, "component"))) {
      throw new IllegalArgumentException(
          "%s has no component \"%s\". Expected one of %s."
              .formatted(owner.getSimpleName(), component, names));
    }
    return with(options.withLeaf(new Options.Component(owner, component), values));
  }

  /**
   * Requires something of every node of a type, wherever it stands: {@code
   * withConstraint(Tuple.class, t -> t.parts().size() != 1)}. A node that fails is drawn again on
   * its own, as if its constructor had thrown, where {@link #filter} would discard the whole term.
   * Shrinking obeys it too. The test runs for each node built, and an exception from it is passed
   * on. It replaces an earlier one for the same class, and does not look inside a value from {@link
   * #withLeaf}.
   *
   * <p>The names bound outside the node look free to the test. So a type checker would refuse every
   * node that uses one: give it to {@link #withScopedConstraint} instead.
   *
   * @throws IllegalArgumentException if the class is not syntax
   */
  public <S> SyntaxArbitrary<T> withConstraint(Class<S> node, Predicate<? super S> test) {
    return with(
        options.withConstraint(constrained(node), Casts.restore(requireNonNull(test, "test"))));
  }

  /**
   * As {@link #withConstraint}, but the test also gets the opened patterns whose binders the node
   * sees, outermost first: enough to call a type checker. A {@code SetBind}'s pattern is a list of
   * its names.
   *
   * <p>A node inside a pattern gets that whole pattern if it sees any of its binders, as under a
   * {@code Rec} or in a {@code Telescope}, and so is tested once the whole pattern is built. The
   * test replaces an earlier scoped one for the same class; one from {@link #withConstraint} stays.
   *
   * @throws IllegalArgumentException if the class is not syntax
   */
  public <S> SyntaxArbitrary<T> withScopedConstraint(
      Class<S> type, BiPredicate<? super S, List<Object>> test) {
    return with(
        options.withScopedConstraint(
            constrained(type), Casts.restore(requireNonNull(test, "test"))));
  }

  private static Class<?> constrained(Class<?> node) {
    if (!Reflection.isSyntax(node)) {
      throw new IllegalArgumentException(
          "Expected a @Syntax type or a case to constrain, but got %s. For a leaf, use withLeaf."
              .formatted(node.getName()));
    }
    return node;
  }

  /**
   * Says how to build a generic container that has an {@link Adapter}: {@code
   * withContainer(PVector.class, TreePVector::from)}. The elements are generated in scope, and are
   * of its type argument; with two type arguments each is a {@link Pair}. The function must keep
   * them all, or throw to refuse the list. A {@code Set} gets no element twice, nor a {@code Map} a
   * key.
   *
   * @param container the class as components declare it
   * @throws IllegalArgumentException unless the class has one or two type parameters
   */
  public <C> SyntaxArbitrary<T> withContainer(
      Class<C> container, Function<List<?>, ? extends C> build) {
    requireNonNull(build, "build");
    int parameters = container.getTypeParameters().length;
    if (parameters != 1 && parameters != 2) {
      throw new IllegalArgumentException(
          "%s has %d type parameters, which does not say what it holds. Use the withContainer that takes the class of its elements."
              .formatted(container.getSimpleName(), parameters));
    }
    return with(options.withContainer(container, new Options.Generic(build)));
  }

  /**
   * As {@link #withContainer(Class, Function)}, for an adapted class with elements of a fixed type
   * and data of its own, its {@linkplain Adapter#label label}. If it has none, pass {@code
   * Arbitraries.just} of anything.
   */
  public <C, E, L> SyntaxArbitrary<T> withContainer(
      Class<C> container,
      Class<E> element,
      Arbitrary<L> labels,
      BiFunction<? super L, List<E>, ? extends C> build) {
    requireNonNull(build, "build");
    return with(
        options.withContainer(
            container,
            new Options.Labelled(
                requireNonNull(element, "element"),
                requireNonNull(labels, "labels"),
                Casts.restore(build))));
  }

  /**
   * Every term up to the maximum size, once up to alpha-equivalence, smallest first, and within the
   * constraints. The stream is lazy. Weights matter only if they are 0.
   *
   * <p>Size counts nodes, and one for each element of a list, set, map or {@code SetBind} that
   * holds no node. An {@link Ignore} has one value, and every binder has the first of the texts. If
   * the syntax has a set, map, {@code SetBind} or adapted class, the stream keeps the terms that it
   * has given, so as to give none twice.
   *
   * @throws IllegalArgumentException if a leaf's arbitrary cannot be enumerated; for a type with no
   *     finite value, a leaf with no arbitrary or a pattern, as {@link #generator(int)} does; and
   *     from the stream, on reaching a size above 200
   */
  public Stream<T> enumerate() {
    return Casts.restore(Streams.stream(new Enumeration(grammar(new Generators(1, false))).all()));
  }

  /**
   * The terms of {@link #enumerate}, for {@code generation = EXHAUSTIVE}. It is empty if there are
   * none or too many, or a leaf cannot be enumerated. Deciding that takes bounded work, so it is
   * also empty where the terms are too hard to count.
   *
   * <p>By default jqwik asks with a property's number of tries, and runs every term if there are no
   * more. For such a limit it is also empty where random terms would test more: if an {@link
   * Ignore} could hold other values, if an element can hold no node, or if a case is always
   * refused, which they report.
   */
  @Override
  public Optional<ExhaustiveGenerator<T>> exhaustive(long maxNumberOfSamples) {
    return Casts.restore(Exhaustion.of(grammar(new Generators(1, false)), maxNumberOfSamples));
  }

  /**
   * Reads the type's declarations and draws a trial term, which jqwik has done before a property's
   * first try. A term then costs its size times the binders in scope. When a constructor throws,
   * other values are tried, a bounded number of times.
   *
   * @param genSize passed on to the arbitraries of leaves; it does not affect the size of terms
   * @throws IllegalArgumentException if the type has no finite value, none with the free names and
   *     size allowed, or a leaf with no arbitrary, or is a pattern; and here or from the generator,
   *     if constructors keep refusing or a leaf's arbitrary gives a wrong value
   * @throws IllegalStateException if a record's module is not open to reflection; and here or from
   *     the generator, if syntax has no generated code or a container loses a binder
   */
  @Override
  public RandomGenerator<T> generator(int genSize) {
    return Casts.restore(generator(new Generators(genSize, false)));
  }

  /** As {@link #generator(int)}, with the edge cases of leaves mixed in. */
  @Override
  public RandomGenerator<T> generatorWithEmbeddedEdgeCases(int genSize) {
    return Casts.restore(generator(new Generators(genSize, true)));
  }

  private RandomGenerator<Object> generator(Generators leaves) {
    Sampler sampler = new Sampler(grammar(leaves));
    return sampler::next;
  }

  Grammar grammar(Generators leaves) {
    return new Grammar(type, options, leaves);
  }

  /** Whether that is so of every arbitrary in the options, in time linear in them. */
  @Override
  public boolean isGeneratorMemoizable() {
    return options.arbitraries().allMatch(Arbitrary::isGeneratorMemoizable);
  }

  /** None, in constant time: the smallest terms come up often enough by chance. */
  @Override
  public EdgeCases<T> edgeCases(int maxEdgeCases) {
    return EdgeCases.none();
  }

  /**
   * Whether the type and the options are equal, in time linear in them. jqwik then reuses the
   * generator, as inside a {@code flatMap}. Functions are compared by their own {@code equals}.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SyntaxArbitrary<?> that
        && type.equals(that.type)
        && options.equals(that.options);
  }

  /** Agrees with {@link #equals}, in time linear in the options. */
  @Override
  public int hashCode() {
    return 31 * type.hashCode() + options.hashCode();
  }

  /** The type of the terms, for debugging, in time linear in its name. */
  @Override
  public String toString() {
    return "SyntaxArbitrary<" + type + ">";
  }
}

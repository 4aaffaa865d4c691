package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Primitives;
import dev.unbound.Adapter;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.Pair;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;

/**
 * Random, well-scoped terms of one type. Get one from {@link SyntaxArbitraries#of(Class)}.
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
  private static final int LARGEST = 1_000_000;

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
    if (nodes < 1 || nodes > LARGEST) {
      throw new IllegalArgumentException(
          "Expected a size from 1 to " + LARGEST + " nodes, but got " + nodes + ".");
    }
    return with(options.withMaxSize(nodes));
  }

  /**
   * Makes a case more or less likely among those that fit a place. The default is 1, and 0 leaves
   * the case out. An interface's weight goes to each of its cases that has none of its own.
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
   * Shrinking obeys it too. The test runs for each node built; it sees the names bound further out
   * as free, and an exception from it is passed on.
   *
   * @throws IllegalArgumentException if the class is not syntax
   */
  public <S> SyntaxArbitrary<T> withConstraint(Class<S> node, Predicate<? super S> test) {
    requireNonNull(test, "test");
    if (!Reflection.isSyntax(node)) {
      throw new IllegalArgumentException(
          "Expected a @Syntax type or a case to constrain, but got %s. For a leaf, use withLeaf."
              .formatted(node.getName()));
    }
    return with(options.withConstraint(node, value -> test.test(node.cast(value))));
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
    return with(
        options.withContainer(
            container,
            new Options.Container(null, Arbitraries.just(0), (label, all) -> build.apply(all))));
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
            new Options.Container(
                requireNonNull(element, "element"),
                requireNonNull(labels, "labels"),
                (label, all) -> build.apply(Casts.<L>restore(label), Casts.restore(all)))));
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
    return Casts.restore(generator(leaves -> leaves.generator(genSize)));
  }

  /** As {@link #generator(int)}, with the edge cases of leaves mixed in. */
  @Override
  public RandomGenerator<T> generatorWithEmbeddedEdgeCases(int genSize) {
    return Casts.restore(generator(leaves -> leaves.generator(genSize, true)));
  }

  private RandomGenerator<Object> generator(Function<Arbitrary<?>, RandomGenerator<?>> leaves) {
    Sampler sampler = new Sampler(new Grammar(type, options, leaves));
    return sampler::next;
  }

  Arbitrary<Specimen> specimens() {
    return Arbitraries.fromGeneratorWithSize(
        genSize -> {
          Sampler sampler = new Sampler(new Grammar(type, options, l -> l.generator(genSize)));
          return random -> Specimen.shrinkable(sampler.next(random));
        });
  }

  /** None, in constant time: the smallest terms come up often enough by chance. */
  @Override
  public EdgeCases<T> edgeCases(int maxEdgeCases) {
    return EdgeCases.none();
  }

  /** The type of the terms, for debugging, in time linear in its name. */
  @Override
  public String toString() {
    return "SyntaxArbitrary<" + type + ">";
  }
}

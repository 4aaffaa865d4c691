package dev.unbound.jqwik;

import com.google.common.collect.ImmutableSet;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Permutation;
import dev.unbound.SetBind;
import dev.unbound.Syntax;
import dev.unbound.TRec;
import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.providers.TypeUsage;

/**
 * Arbitraries for terms, names and permutations.
 *
 * <p>A {@code @ForAll} parameter that is syntax, a {@link Bind}, {@link SetBind}, {@link TRec} or
 * {@link Name} needs no provider method: it gets the arbitrary from here, with default options.
 */
public final class SyntaxArbitraries {
  private SyntaxArbitraries() {}

  /**
   * Terms of a {@link Syntax} type, or of one of its cases, with some free names. Takes constant
   * time; the declarations are read by {@link SyntaxArbitrary#generator(int)}, once the options are
   * known.
   *
   * @throws IllegalArgumentException if the class is not syntax
   */
  public static <T> SyntaxArbitrary<T> of(Class<T> type) {
    if (!Reflection.isSyntax(type)) {
      throw new IllegalArgumentException(
          "Expected a @Syntax type or one of its cases, but got %s. Annotate it, or use SyntaxArbitraries.of(TypeUsage) for a binder or container of syntax."
              .formatted(type.getName()));
    }
    return new SyntaxArbitrary<>(Ground.of(type), Options.DEFAULT);
  }

  /**
   * As {@link #of(Class)}, for a type with arguments: generic syntax, or any term that a component
   * could be. {@code TypeUsage.of(Tree.class, TypeUsage.of(String.class))} is {@code Tree<String>}.
   * Takes time linear in the type.
   *
   * @param <T> the same type, which the compiler cannot check
   */
  public static <T> SyntaxArbitrary<T> of(TypeUsage type) {
    return new SyntaxArbitrary<>(Ground.of(type), Options.DEFAULT);
  }

  /**
   * The names of a sort with the texts {@code x, y, z, a, b, c}, among which are the default free
   * names of terms. Each takes constant time.
   */
  public static <S> Arbitrary<Name<S>> names(Class<? super S> sort) {
    return Arbitraries.of(Options.TEXTS.stream().map(text -> Name.<S>of(sort, text)).toList());
  }

  /**
   * Permutations that move only these names, each within its sort. They shrink towards the
   * identity. Each takes time quadratic in the names.
   */
  public static Arbitrary<Permutation> permutations(Collection<? extends Name<?>> names) {
    List<Name<?>> all = ImmutableSet.<Name<?>>copyOf(names).asList();
    List<Arbitrary<Permutation>> swaps = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      // As in a shuffle: each name changes places with itself or with a later one.
      Name<?> name = all.get(i);
      swaps.add(
          Arbitraries.of(
              all.stream()
                  .skip(i)
                  .filter(other -> other.sort() == name.sort())
                  .map(other -> Renamings.swap(name, other))
                  .toList()));
    }
    return swaps.isEmpty()
        ? Arbitraries.just(Permutation.identity())
        : Combinators.combine(swaps)
            .as(each -> each.stream().reduce(Permutation.identity(), Permutation::andThen));
  }

  /**
   * Terms that equal this one, with other texts for their binders: those of the term's own names,
   * and {@code x, y, z, a, b, c}. They do not shrink. Each takes linear time, and stack in
   * proportion to the term's depth.
   *
   * @throws IllegalArgumentException if an adapted value is not inside syntax that lists its
   *     adapter
   * @throws IllegalStateException as {@link Terms} does, or if a record's module is not open to
   *     reflection
   */
  public static <T> Arbitrary<T> alphaVariants(T term) {
    return new Variants<>(term);
  }
}

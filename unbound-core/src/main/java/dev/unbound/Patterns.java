package dev.unbound;

import static java.util.Objects.requireNonNull;

import dev.unbound.internal.Casts;
import dev.unbound.internal.binder.Substitution;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.ops.Embedded;
import dev.unbound.internal.pattern.Layout;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Operations on a pattern outside any {@link Bind}, such as one that has been opened.
 *
 * <p>A pattern is a {@link Name}, a leaf, a {@link Syntax} type or ordered container of patterns,
 * or an {@link Embed}, {@link Rebind}, {@link Telescope}, {@link Rec}, {@link Shift}, {@link Alt},
 * {@link Pair} or {@link Ignore}. Its embedded terms see the binders that they would inside a
 * {@code Bind}.
 *
 * <p>Every method works at any depth. Each throws {@link IllegalArgumentException} if given a set
 * or a map, a pattern that holds one of syntax, or a binder outside an {@code Embed}, and {@link
 * IllegalStateException} as {@link Terms} does.
 */
public final class Patterns {
  private Patterns() {}

  /**
   * The names that a pattern binds, from left to right and with any repeats, as an unmodifiable
   * list. An {@link Alt} gives those of its first alternative, and then any that a later one has
   * too many. Linear in the pattern; embedded terms are not walked.
   */
  public static List<Name<?>> binders(Object pattern) {
    return pattern instanceof Name<?> name ? List.of(name) : List.of(layout(pattern).binders());
  }

  /** Those of the {@linkplain #binders(Object) binders} that are of one sort, at the same cost. */
  public static <S> List<Name<S>> binders(Class<? super S> sort, Object pattern) {
    return Names.ofSort(requireNonNull(sort, "sort"), binders(pattern));
  }

  /**
   * The place, among the {@linkplain #binders(Object) binders}, of the first that {@link Bind#of}
   * would refuse: a name that is repeated other than by shadowing, or that some alternative of an
   * {@link Alt} lacks. Empty if the pattern can be bound. Linear in the pattern.
   */
  public static OptionalInt firstRepeat(Object pattern) {
    Layout.Fault fault = layout(pattern).fault();
    return fault == null ? OptionalInt.empty() : OptionalInt.of(fault.binder());
  }

  /**
   * The free names of the embedded terms, less those that the pattern scopes over them, in order of
   * first occurrence. Linear in the pattern and its terms.
   */
  public static Set<Name<?>> freeNames(Object pattern) {
    return Embedded.freeNames(layout(pattern));
  }

  /**
   * Substitutes for a free name in the embedded terms, and leaves the binders as they are. Linear
   * in the pattern, its terms and the value.
   *
   * @throws IllegalArgumentException as {@link Terms#subst} does, or if a binder would capture a
   *     name of the value; {@link #freshen} the pattern first to rule that out
   */
  public static <V, P> P subst(Name<V> name, V value, P pattern) {
    return substAll(Collections.singletonMap(name, value), pattern);
  }

  /**
   * As {@link #subst}, for several names at once.
   *
   * @throws IllegalArgumentException as {@link #subst} does
   */
  public static <P> P substAll(Map<? extends Name<?>, ?> values, P pattern) {
    Object changed = Embedded.substitute(Substitution.checked(values), layout(pattern));
    return changed == null ? pattern : Casts.<P>restore(changed);
  }

  /**
   * Gives the binders fresh names, and renames the uses that they scope over within the pattern.
   * Linear in the pattern and its terms.
   *
   * @return the new pattern, and the permutation that swaps each old name with its new one
   */
  public static <P> Pair<P, Permutation> freshen(P pattern) {
    Layout layout = layout(pattern);
    Map<Name<?>, Name<?>> swaps = new LinkedHashMap<>();
    Name<?>[] binders = new Name<?>[layout.arity()];
    for (int i = 0; i < binders.length; i++) {
      binders[i] = swaps.computeIfAbsent(layout.binder(i), Name::fresh);
      swaps.put(binders[i], layout.binder(i));
    }
    P renamed = binders.length == 0 ? pattern : Casts.<P>restore(Embedded.rename(layout, binders));
    return new Pair<>(renamed, new Permutation(swaps));
  }

  /**
   * Whether two patterns are the same but for what their binders are called. Linear in the patterns
   * and their terms.
   *
   * @throws IllegalArgumentException if {@link Bind#of} would refuse either
   */
  public static boolean alphaEquals(Object a, Object b) {
    return Bind.of(a, TRec.NO_BODY).equals(Bind.of(b, TRec.NO_BODY));
  }

  private static Layout layout(Object pattern) {
    return Layout.of(requireNonNull(pattern, "pattern"));
  }
}

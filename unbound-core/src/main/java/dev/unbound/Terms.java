package dev.unbound;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import dev.unbound.internal.Casts;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.binder.Substitution;
import dev.unbound.internal.ops.Comparison;
import dev.unbound.internal.ops.FreeNames;
import dev.unbound.internal.ops.Hashing;
import dev.unbound.internal.ops.Rewriter;
import dev.unbound.internal.ops.Search;
import dev.unbound.internal.ops.Subterms;
import dev.unbound.internal.print.Printer;
import dev.unbound.internal.shape.Values;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The operations on terms: syntax, names, binders, and containers of them.
 *
 * <p>A type parameter {@code T} stands for the declared type of a term, such as {@code Expr}, and
 * not one of its cases, since a variable may become any {@code Expr}. An operation that finds
 * nothing to change returns the same object.
 *
 * <p>Every method works at any depth. The <em>top layer</em> of a term is its nodes down to the
 * next binders. The costs given leave out {@linkplain Bind settling}, which happens once for each
 * binder, and a logarithm where dozens of names are free. Except in {@link #rewrite}, {@link
 * #mapChildren}, {@link #subterms} and {@link #show}, a subterm that occurs many times in a term is
 * not unfolded, and what is made from it is shared in the same way.
 *
 * <p>Every method throws {@link IllegalStateException} on meeting syntax with no generated code, or
 * a value that holds names and is not syntax; and {@link NullPointerException} for a null term or
 * name. Those that find or replace names throw {@link IllegalArgumentException} on meeting a
 * pattern combinator outside a pattern (see {@link Patterns}), and where two keys of a map with
 * different values would become one.
 */
public final class Terms {
  private Terms() {}

  /**
   * Whether two terms are the same but for the names of their binders. This is what {@code equals}
   * says, but a record's {@code equals} can overflow the stack. Takes linear time.
   */
  public static boolean alphaEquals(@Nullable Object a, @Nullable Object b) {
    return Comparison.equal(a, b);
  }

  /**
   * A hash that agrees with {@link #alphaEquals}, though it is not a record's {@code hashCode}.
   * Takes linear time at first; binders keep their hashes.
   */
  public static int alphaHash(@Nullable Object term) {
    return Hashing.of(term);
  }

  /**
   * A total order, which is zero exactly for alpha-equivalent terms. Cases are ordered by class
   * name, components from left to right, and leaves by {@code Comparable}. Takes linear time, and
   * that of sorting any sets and maps.
   *
   * @throws IllegalArgumentException if two unequal leaves have no order
   */
  public static <T> int compare(T a, T b) {
    return Comparison.order(a, b);
  }

  /**
   * The free names, as an unmodifiable set in order of first occurrence. Sets and maps are read in
   * sorted order. Costs the top layer, and iterating costs the answer as well.
   */
  public static Set<Name<?>> freeNames(Object term) {
    return FreeNames.of(requireNonNull(term, "term"));
  }

  /** Those of the {@linkplain #freeNames(Object) free names} of one sort, at the same cost. */
  public static <S> Set<Name<S>> freeNames(Class<? super S> sort, Object term) {
    return FreeNames.ofSort(requireNonNull(sort, "sort"), freeNames(term));
  }

  /** Whether a name is free in a term. Costs the top layer. */
  public static boolean occursFree(Name<?> name, Object term) {
    return Search.find(Set.of(requireNonNull(name, "name")), requireNonNull(term, "term")) != null;
  }

  /**
   * Replaces the free variables called {@code name} by {@code value}, without capture. Bare names
   * stay. Costs the top layer.
   *
   * @throws IllegalArgumentException if the value is not of the name's sort, or the sort has no
   *     {@link Variable} case
   */
  public static <V, T> T subst(Name<V> name, V value, T term) {
    Values.check(requireNonNull(name, "name"), value);
    return Substitution.apply(name, value, term);
  }

  /**
   * As {@link #subst}, for several names at once. Their sorts may differ, and no value is itself
   * substituted in. Also linear in the size of the map.
   *
   * @throws IllegalArgumentException as {@link #subst} does, for any entry
   */
  public static <T> T substAll(Map<? extends Name<?>, ?> values, T term) {
    return Substitution.apply(Substitution.checked(values), term);
  }

  /**
   * The body with a value for its bound variable: as {@link Bind#unbind} and then {@link #subst},
   * but quicker. Costs the top layer of the body.
   *
   * @throws IllegalArgumentException as {@link #subst} does
   */
  public static <V, T> T instantiate(Bind<Name<V>, T> bind, V value) {
    return Casts.restore(Opener.instantiate(bind, value));
  }

  /**
   * The body with a value for each binder, from left to right. Costs the values and the top layer
   * of the body; the pattern is not walked.
   *
   * @throws IllegalArgumentException for the wrong number of values, or as {@link #subst} does
   */
  public static <T> T instantiateAll(Bind<?, T> bind, List<?> values) {
    return Casts.restore(Opener.instantiateAll(bind, values.toArray(new Object[0])));
  }

  /**
   * Replaces a free name by another, bare names too, without capture. Costs as {@link #subst}.
   *
   * @throws IllegalArgumentException if their sorts differ
   */
  public static <S, T> T rename(Name<S> from, Name<S> to, T term) {
    Permutation.checkSameSort(from, to);
    return from.equals(to) ? requireNonNull(term, "term") : Substitution.apply(from, to, term);
  }

  /**
   * Exchanges two free names, bare names too. Costs as {@link #subst}.
   *
   * @throws IllegalArgumentException if their sorts differ
   */
  public static <S, T> T swap(Name<S> a, Name<S> b, T term) {
    return permute(Permutation.swap(a, b), term);
  }

  /** Applies a permutation to the free names, bare names too. Costs as {@link #substAll}. */
  public static <T> T permute(Permutation permutation, T term) {
    return Substitution.apply(permutation.images, term);
  }

  /**
   * Applies a rule once to every node of a type, from the bottom up and from left to right. Each
   * binder is opened on the way down and bound again on the way up, so the rule sees ordinary
   * terms. Its result is not rewritten again, and must fit where the node stood. Linear in the
   * term, plus the rule's time.
   *
   * <p>A binder's pattern comes before its body, and sets and maps are read in sorted order.
   *
   * @throws IllegalArgumentException if the type is not syntax or adapted, or a component of a
   *     record cannot hold the rule's result
   */
  public static <S, T> T rewrite(Class<S> type, UnaryOperator<S> rule, T term) {
    return Rewriter.rewrite(type, rule, requireNonNull(term, "term"));
  }

  /**
   * Applies a rule to the nearest nodes of a type below {@code node}, from left to right, ordering
   * sets and maps and opening binders as {@link #rewrite} does. A rule that calls this again makes
   * a top-down pass. Costs the nodes that lie between, the opening of binders among them, and the
   * rule's time.
   *
   * @throws IllegalArgumentException as {@link #rewrite} does
   */
  public static <S> S mapChildren(Class<S> type, UnaryOperator<S> rule, S node) {
    return Rewriter.mapChildren(type, rule, requireNonNull(node, "node"));
  }

  /**
   * The nearest nodes of a type below {@code node}, as an unmodifiable list: what {@link
   * #mapChildren} would pass to its rule, in that order. Binders are opened with fresh names. Costs
   * the nodes that lie between, and the opening of binders among them.
   *
   * @throws IllegalArgumentException if the type is not syntax or adapted
   */
  public static <S> List<S> children(Class<S> type, S node) {
    return Subterms.children(type, requireNonNull(node, "node"));
  }

  /**
   * Every node of a type in the term, itself included, in pre-order. Binders are opened with fresh
   * names, and only as the stream reaches them. Linear in the part that is consumed.
   *
   * @throws IllegalArgumentException if the type is not syntax or adapted
   */
  public static <S> Stream<S> subterms(Class<S> type, Object term) {
    return Streams.stream(new Subterms<>(type, requireNonNull(term, "term")));
  }

  /**
   * A term or pattern as text for debugging, much as a record's {@code toString} gives it, but at
   * any depth: {@code Lam[scope=<x>Var[name=x]]}. Binders are spelled apart from every other name
   * in scope. A record that declares {@code toString} is left to print itself. Takes linear time.
   */
  public static String show(Object term) {
    return Printer.print(requireNonNull(term, "term"));
  }
}

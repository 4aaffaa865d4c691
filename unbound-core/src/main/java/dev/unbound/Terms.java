package dev.unbound;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import dev.unbound.internal.Casts;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.binder.Substitution;
import dev.unbound.internal.ops.Aligner;
import dev.unbound.internal.ops.Comparison;
import dev.unbound.internal.ops.Conversion;
import dev.unbound.internal.ops.FreeNames;
import dev.unbound.internal.ops.Hashing;
import dev.unbound.internal.ops.Instances;
import dev.unbound.internal.ops.Rewriter;
import dev.unbound.internal.ops.Search;
import dev.unbound.internal.ops.Subterms;
import dev.unbound.internal.ops.UseRewriter;
import dev.unbound.internal.print.Printer;
import dev.unbound.internal.shape.Values;
import dev.unbound.internal.store.Digest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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
 * #rewriteUses}, {@link #mapChildren}, {@link #subterms} and {@link #show}, a subterm that occurs
 * many times in a term is not unfolded, and what is made from it is shared in the same way.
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
   * Whether two terms are alpha-equivalent as a view shows their nodes. The view is applied to each
   * pair of nodes just before they are {@linkplain #align(Class, Object, Object) aligned}, from the
   * top down and from left to right, until the first difference. One that peels off position nodes
   * compares through them, and one that reduces to weak head normal form checks conversion.
   *
   * <p>Identical objects are equal without being viewed, and a pair of shared nodes is compared
   * once. Sets and map keys are compared as they are. Linear in what the view shows.
   *
   * @throws IllegalArgumentException if the type is not syntax or adapted
   */
  public static <S> boolean equalsUpTo(Class<S> type, UnaryOperator<S> view, S a, S b) {
    return Conversion.holds(type, view, requireNonNull(a, "a"), requireNonNull(b, "b"));
  }

  /**
   * Compares two nodes down to their {@linkplain #children children}, and pairs those. Both sides'
   * binders are opened with the same fresh names, and a {@link SetBind}'s are paired by first use.
   *
   * <p>Sets and map keys have no pairing, so they are compared whole, by alpha-equivalence. What an
   * {@link Ignore} holds is neither compared nor paired. A child that is itself part of a pattern
   * gets all of that pattern's binders. Costs as {@link #children}, and what is compared whole.
   *
   * @return empty if the nodes differ in their cases, leaves, lengths, keys, names or patterns
   * @throws IllegalArgumentException if the type is not syntax or adapted
   */
  public static <S> Optional<List<Aligned<S>>> align(Class<S> type, S a, S b) {
    return Aligner.align(type, requireNonNull(a, "a"), requireNonNull(b, "b"), null);
  }

  /**
   * As {@link #align(Class, Object, Object)}, but leaves to the caller what has no order, since a
   * substitution may change how that is to be paired. The test gets each pair of unequal sets,
   * unequal {@link SetBind}s, or maps with unequal keys, and says whether to go on as if they
   * agreed. Nothing inside those, or inside any {@code SetBind}, is paired.
   *
   * @throws IllegalArgumentException if the type is not syntax or adapted
   */
  public static <S> Optional<List<Aligned<S>>> align(
      Class<S> type, S a, S b, Predicate<Aligned<Object>> unordered) {
    return Aligner.align(
        type,
        requireNonNull(a, "a"),
        requireNonNull(b, "b"),
        requireNonNull(unordered, "unordered"));
  }

  /**
   * A hash that agrees with {@link #alphaEquals}, though it is not a record's {@code hashCode}. It
   * may differ from run to run. Takes linear time at first; binders keep their hashes.
   */
  public static int alphaHash(@Nullable Object term) {
    return Hashing.of(term);
  }

  /**
   * A SHA-256 of the term, in 64 hexadecimal digits, which is the same for alpha-equivalent terms
   * and differs for others, in any JVM and every later release.
   *
   * <p>It reads classes by binary name, records by component, and nothing in an {@link Ignore}. A
   * leaf may be null, a primitive, a string, an enum, a {@code BigInteger} or {@code BigDecimal},
   * or a record or collection of these. Takes near-linear time.
   *
   * @throws IllegalArgumentException for any other leaf, or a free fresh name
   */
  public static String digest(@Nullable Object term) {
    return Digest.of(term);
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
    return Casts.restore(Opener.instantiateAll(bind, values.toArray(new Object[0]), null));
  }

  /**
   * The body with values for a telescope's binders, which are asked for one entry at a time. Each
   * entry comes with fresh binders, and with the earlier values already in its embedded terms.
   * Costs the top layers of those terms and of the body.
   *
   * @param values gives one value for each of an entry's binders, from left to right
   * @throws IllegalArgumentException for the wrong number of values, or as {@link #subst} does
   */
  public static <P, T> T instantiateEach(
      Bind<Telescope<P>, T> bind, Function<? super P, ? extends List<?>> values) {
    return Instances.of(bind, requireNonNull(values, "values"));
  }

  /**
   * The body with a value for each name, which is asked for in the order of {@link SetBind#unbind}:
   * an instance of a type scheme. Costs the top layer of the body.
   *
   * @param value gets a fresh name with the binder's sort and text
   * @throws IllegalArgumentException as {@link #subst} does
   */
  public static <N extends Name<?>, T> T instantiateEach(
      SetBind<N, T> bind, Function<? super N, ?> value) {
    return Instances.of(bind, requireNonNull(value, "value"));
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
   * <p>A binder's pattern comes before its body. Sets and maps are read in sorted order, and
   * rebuilt in their own. The names are fresh, so they mean nothing to another walk: see {@link
   * ScopeTree}.
   *
   * @throws IllegalArgumentException if the type is not syntax or adapted; if a component of a
   *     record cannot hold the rule's result; or if the term is a pattern, and one of its binders
   *     would capture a name that the rule put in
   */
  public static <S, T> T rewrite(Class<S> type, UnaryOperator<S> rule, T term) {
    return Rewriter.rewrite(type, rule, requireNonNull(term, "term"));
  }

  /**
   * As {@link #rewrite}, for just those nodes that are the nearest around a free use of a name in
   * the given term, bare or not. This is substitution with a last step of your own: one that keeps
   * each use's position, say, or reduces the redex that it makes. Costs the layers that hold a use,
   * unfolded; no other binder is opened.
   *
   * @throws IllegalArgumentException as {@link #rewrite} does, or if the term is a pattern
   */
  public static <S, T> T rewriteUses(Class<S> type, Name<?> name, UnaryOperator<S> rule, T term) {
    return UseRewriter.rewrite(
        type, requireNonNull(name, "name"), rule, requireNonNull(term, "term"));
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
   * in scope, and a leaf is quoted if it could be taken for part of what is around it. A record
   * that declares {@code toString} is left to print itself. Takes linear time.
   */
  public static String show(Object term) {
    return Printer.print(requireNonNull(term, "term"));
  }
}

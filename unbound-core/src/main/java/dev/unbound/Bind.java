package dev.unbound;

import static java.util.Objects.requireNonNull;

import dev.unbound.internal.Casts;
import dev.unbound.internal.binder.Binder;
import dev.unbound.internal.binder.Binders;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Given;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.binder.Template;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.ops.Comparison;
import dev.unbound.internal.ops.Hashing;
import dev.unbound.internal.ops.Search;
import dev.unbound.internal.print.Printer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A pattern whose names are bound in a body. It is immutable, and safe to share between threads.
 *
 * <p>{@link #equals} and {@link #hashCode} ignore the names of binders, so those of a record that
 * holds a {@code Bind} do too.
 *
 * <p>Work is put off until it is needed. {@link #of} does not walk the body, and opening walks only
 * the <em>top layer</em>: the nodes down to the next binders. What was put off is done when the
 * binder is <em>settled</em>, once, by the first operation that needs it. Settling a new binder
 * costs its top layer, and settling it after a substitution costs the layers that hold the uses.
 *
 * @param <P> the type of the pattern
 * @param <T> the type of the body
 */
// The superclass has no public member, and Error Prone does not know the tag that hides a method.
@SuppressWarnings({"exports", "InvalidBlockTag"})
public final class Bind<P, T> extends Binder {
  private Bind(Object state, @Nullable Object entries, int stamp) {
    super(state, entries, stamp);
  }

  /**
   * @hidden
   */
  @Override
  protected Bind<?, ?> another(Object state, @Nullable Object entries, int stamp) {
    return new Bind<>(state, entries, stamp);
  }

  /**
   * Binds a pattern's names in a body, in time proportional to the pattern's structure. Collections
   * in the pattern, and those given directly as the body, are copied.
   *
   * @throws IllegalArgumentException if the pattern repeats a name other than by shadowing under
   *     {@link Rebind} or {@link Telescope}; has a name in some alternatives of an {@link Alt} but
   *     not in all; is a set or a map, or holds one of syntax; holds a binder outside an {@link
   *     Embed}; or if a pattern combinator is used as a term
   * @throws IllegalStateException if the pattern or body is syntax with no generated code
   * @throws NullPointerException if either is null
   */
  public static <P, T> Bind<P, T> of(P pattern, T body) {
    return new Bind<>(
        Given.of(requireNonNull(pattern, "pattern"), requireNonNull(body, "body")), null, 0);
  }

  /**
   * Opens the binder with fresh names of the same sorts and texts. Costs the pattern and the top
   * layer of the body.
   */
  public Opened<P, T> unbind() {
    return Opener.unbind(this);
  }

  /**
   * The pattern as {@link #unbind} would give it, with fresh names, but without opening the body.
   * Match against it, and then call {@link Terms#instantiateAll}. Costs the pattern and the top
   * layer of its embedded terms.
   */
  public P freshPattern() {
    Closure closure = Binders.closure(this);
    return Casts.restore(new Opener(closure, Names.freshen(closure.template.binders)).pattern());
  }

  /**
   * Opens the binder with the caller's names, one for each binder from left to right. Costs {@link
   * #unbind}, and {@link Terms#occursFree} for the names.
   *
   * @throws IllegalArgumentException for the wrong number of names, a wrong sort, a repeated name,
   *     or a name that is free in this binder
   */
  public Opened<P, T> unbindAs(List<? extends Name<?>> names) {
    Name<?>[] given = names.toArray(new Name<?>[0]);
    Name<?>[] binders = Binders.names(this);
    if (given.length != binders.length) {
      throw new IllegalArgumentException(
          "Expected one name for each of the binders %s, but got %s."
              .formatted(Arrays.toString(binders), names));
    }
    Set<Name<?>> distinct = new LinkedHashSet<>();
    for (int i = 0; i < given.length; i++) {
      if (requireNonNull(given[i], "name").sort() != binders[i].sort()) {
        throw new IllegalArgumentException(
            "Cannot open the binder %s of sort %s as %s of sort %s."
                .formatted(
                    binders[i], binders[i].sort().getName(), given[i], given[i].sort().getName()));
      }
      if (!distinct.add(given[i])) {
        throw new IllegalArgumentException(
            "The name " + given[i] + " is given twice. Each binder needs its own.");
      }
    }
    Name<?> clash = Search.find(distinct, this);
    if (clash != null) {
      throw new IllegalArgumentException(
          "The name "
              + clash
              + " is free in the binder, and would be confused with a bound one. Use a fresh name.");
    }
    return open(given);
  }

  /**
   * Opens two binders with the same fresh names, which take their texts from the first. Costs two
   * calls of {@link #unbind}.
   *
   * @return empty if the binders differ in number or in their sorts
   */
  public static <P, T, Q, U> Optional<Pair<Opened<P, T>, Opened<Q, U>>> unbind2(
      Bind<P, T> a, Bind<Q, U> b) {
    Name<?>[] binders = Binders.names(a);
    if (Names.compareSorts(binders, Binders.names(b)) != 0) {
      return Optional.empty();
    }
    Name<?>[] names = Names.freshen(binders);
    return Optional.of(new Pair<>(a.open(names), b.open(names)));
  }

  private Opened<P, T> open(Name<?>[] names) {
    return new Opener(Binders.closure(this), names).opened();
  }

  /**
   * Opens the binder, applies a function to the body, and binds the result again. Costs {@link
   * #unbind} and {@link #of}.
   *
   * @return this binder if the function returns the body that it was given
   * @throws NullPointerException if the function returns null
   */
  public <U> Bind<P, U> map(Function<? super T, ? extends U> f) {
    Opened<P, T> opened = unbind();
    U body = requireNonNull(f.apply(opened.body()), "The function returned null.");
    return body == opened.body() ? Casts.restore(this) : of(opened.pattern(), body);
  }

  /** The number of binders in the pattern, in constant time. */
  public int arity() {
    return Binders.arity(this);
  }

  /**
   * Whether the body uses none of the binders. Uses within the pattern do not count; those in an
   * {@link Ignore} do. Takes constant time on a binder that came from opening another or has been
   * settled, unless it has names in the other components of a variable, in a set, or in a map with
   * terms for keys.
   */
  public boolean isConstant() {
    Template template = Binders.template(this);
    if (template.has(Template.DROPS)) {
      template = new Settler().settled(this).template;
    }
    return !template.has(Template.USED);
  }

  /**
   * @hidden
   */
  @Override
  protected int judge(Object a, Object b) {
    return Comparison.orderRevealing(a, b);
  }

  /** Alpha-equivalence, as {@link Terms#alphaEquals}: at any depth, in linear time. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bind<?, ?> && Comparison.equal(this, other);
  }

  /** As {@link Terms#alphaHash}: linear the first time, and then constant. */
  @Override
  public int hashCode() {
    return Hashing.of(this);
  }

  /** As {@link Terms#show}: {@code <x>Var[name=x]}, in linear time. */
  @Override
  public String toString() {
    return Printer.print(this);
  }
}

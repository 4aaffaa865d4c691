package dev.unbound;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A pattern whose names are bound in a body. It is immutable, and safe to share between threads.
 *
 * <p>{@link #equals} and {@link #hashCode} ignore the names of binders, so those of a record that
 * holds a {@code Bind} do too.
 *
 * <p>Work is put off until it is needed. {@link #of} does not walk the body, and opening walks only
 * the <em>top layer</em>: the nodes down to the next binders. What was put off is done when the
 * binder is <em>settled</em>, by the first operation that needs all of it, once, in linear time.
 *
 * @param <P> the type of the pattern
 * @param <T> the type of the body
 */
public final class Bind<P, T> {
  // A binder is named (a Named state), suspended (a Settled one with loose indices, and an
  // environment for them) or settled (no environment). It only ever moves to the last. Settling
  // writes the state and then clears the environment; readers read them in the other order, and
  // an environment means nothing beside a state with no loose index.
  private Object state;
  private @Nullable Object environment;

  // The lowest bit is set for good once a walk finds this binder worth remembering: see Sharing.
  // The rest is a suspended binder's stamp: see Environments.
  private int marks;

  Bind(Object state, @Nullable Object environment, int stamp) {
    this.state = state;
    this.environment = environment;
    this.marks = stamp;
    // As for final fields, so that a binder may be published through a data race.
    VarHandle.storeStoreFence();
  }

  Bind(Object state) {
    this(state, null, 0);
  }

  /**
   * Binds a pattern's names in a body, in time proportional to the pattern's structure. Collections
   * in the pattern, and those given directly as the body, are copied.
   *
   * @throws IllegalArgumentException if the pattern repeats a name other than by shadowing under
   *     {@link Rebind} or {@link Telescope}; is a set or a map, or holds one of syntax; holds a
   *     binder outside an {@link Embed}; or if a pattern combinator is used as a term
   * @throws IllegalStateException if the pattern or body is syntax with no generated code
   * @throws NullPointerException if either is null
   */
  public static <P, T> Bind<P, T> of(P pattern, T body) {
    return new Bind<>(new Named(requireNonNull(pattern, "pattern"), requireNonNull(body, "body")));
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
    return Casts.restore(Opener.freshPattern(this));
  }

  /**
   * Opens the binder with the caller's names, one for each binder from left to right. Costs {@link
   * #unbind} and a search for the names, which is quick for fresh ones made after this binder.
   *
   * @throws IllegalArgumentException for the wrong number of names, a wrong sort, a repeated name,
   *     or a name that is free in this binder
   */
  public Opened<P, T> unbindAs(List<? extends Name<?>> names) {
    Name<?>[] given = names.toArray(new Name<?>[0]);
    Name<?>[] binders = binders();
    if (given.length != binders.length) {
      throw new IllegalArgumentException(
          "Expected one name for each of the binders %s, but got %s."
              .formatted(Arrays.toString(binders), names));
    }
    Map<Name<?>, Object> distinct = new HashMap<>();
    for (int i = 0; i < given.length; i++) {
      if (requireNonNull(given[i], "name").sort() != binders[i].sort()) {
        throw new IllegalArgumentException(
            "Cannot open the binder %s of sort %s as %s of sort %s."
                .formatted(
                    binders[i], binders[i].sort().getName(), given[i], given[i].sort().getName()));
      }
      if (distinct.put(given[i], given[i]) != null) {
        throw new IllegalArgumentException(
            "The name " + given[i] + " is given twice. Each binder needs its own.");
      }
    }
    Name<?> clash = Search.find(new Targets(distinct), this);
    if (clash != null) {
      throw new IllegalArgumentException(
          "The name "
              + clash
              + " is free in the binder, and would be confused with a bound one. Use a fresh name.");
    }
    return Opener.unbind(this, given);
  }

  /**
   * Opens two binders with the same fresh names, which take their texts from the first. Costs two
   * calls of {@link #unbind}.
   *
   * @return empty if the binders differ in number or in their sorts
   */
  public static <P, T, Q, U> Optional<Pair<Opened<P, T>, Opened<Q, U>>> unbind2(
      Bind<P, T> a, Bind<Q, U> b) {
    Name<?>[] binders = a.template().binders();
    if (Comparison.sorts(binders, b.template().binders()) != 0) {
      return Optional.empty();
    }
    Name<?>[] names = Opener.freshen(binders);
    return Optional.of(new Pair<>(Opener.unbind(a, names), Opener.unbind(b, names)));
  }

  /** The number of binders in the pattern, in constant time. */
  public int arity() {
    Object current = state;
    return current instanceof Named named ? named.arity() : ((Settled) current).arity();
  }

  /**
   * Whether the body uses none of the binders. Uses within the pattern do not count; those in an
   * {@link Ignore} do. Takes constant time on a binder that came from opening another or has been
   * settled, unless it holds a variable with other traversed components, a set of terms, or a map
   * with terms for keys.
   */
  public boolean isConstant() {
    Settled template = template();
    return template.has(Summary.DROPS)
        ? new Uses(settled()).isEmpty()
        : !template.has(Summary.USED);
  }

  /** Alpha-equivalence, as {@link Terms#alphaEquals}: at any depth, in linear time. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bind<?, ?> && new Equality().bind(this, other, Walk.ROOM);
  }

  /** As {@link Terms#alphaHash}: linear the first time, and then constant. */
  @Override
  public int hashCode() {
    int known = settled().hash;
    return known != 0 ? known : Hashing.of(this);
  }

  /** As {@link Terms#show}: {@code <x>Var[name=x]}, in linear time. */
  @Override
  public String toString() {
    return Printer.print(this);
  }

  /** Names with the sorts and texts of the binders. The array must not be changed. */
  Name<?>[] binders() {
    Object current = state;
    return current instanceof Named named ? named.binders() : ((Settled) current).binders();
  }

  /** Read this before {@link #state} or {@link #template}. */
  @Nullable Object environment() {
    Object current = environment;
    VarHandle.acquireFence();
    return current;
  }

  Object state() {
    return state;
  }

  /** The locally nameless form, in which the indices of a suspended binder are still loose. */
  Settled template() {
    return state instanceof Settled template ? template : settled();
  }

  /** The locally nameless form if this binder is settled, and otherwise null. */
  @Nullable Settled ifSettled() {
    Object env = environment();
    return state instanceof Settled settled && (env == null || settled.isClosed()) ? settled : null;
  }

  Settled settled() {
    Settled settled = ifSettled();
    if (settled == null) {
      Task.complete(settling(), Walk.ROOM);
      settled = (Settled) state;
    }
    return settled;
  }

  /** The task that settles this binder, or the binder itself if it is settled already. */
  Object settling() {
    Object env = environment();
    Object current = state;
    if (current instanceof Named named) {
      return new Closer().close(this, named);
    }
    Settled template = (Settled) current;
    return env == null || template.isClosed() ? this : new Resolver(template, env).resolve(this);
  }

  /** Threads that race to get here bring equivalent states. */
  void settleAs(Settled closed) {
    state = closed;
    VarHandle.releaseFence();
    environment = null;
  }

  int stamp() {
    return marks & ~1;
  }

  boolean isHeavy() {
    return (marks & 1) != 0;
  }

  void markHeavy() {
    marks |= 1;
  }
}

package dev.unbound;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Binds a set of names, whose order does not matter: a type scheme, say.
 *
 * <p>Two are equal when some pairing of their names makes the bodies equal. Uses inside an {@link
 * Ignore} stay bound, but never affect equality. Which factory made a value does not affect it
 * either; that decides only what happens to unused names.
 *
 * @param <N> the type of the names
 * @param <T> the type of the body
 */
public final class SetBind<N extends Name<?>, T> {
  /** Over a list of the names, which were in order of first use when it was made. */
  final Bind<?, ?> bind;

  private final boolean keepsUnused;

  /** Whether {@link #bind} serves as {@link #key}, whatever is substituted or renamed in it. */
  private final boolean stable;

  // A cache of an immutable value, so a race only repeats work.
  private @Nullable Bind<?, ?> key;

  private SetBind(Bind<?, ?> bind, boolean keepsUnused, boolean stable) {
    this.bind = bind;
    this.keepsUnused = keepsUnused;
    this.stable = stable;
  }

  /**
   * Binds those of the names that the body uses. A repeated name counts once. Settles the body, in
   * linear time.
   *
   * @throws IllegalArgumentException if a name occurs only in set elements or map keys, where its
   *     first use would depend on iteration order; or if several occur only under such keys
   */
  public static <N extends Name<?>, T> SetBind<N, T> of(Collection<? extends N> names, T body) {
    return make(names, body, false);
  }

  /**
   * As {@link #of}, but unused names stay, and count towards equality by their sorts.
   *
   * @throws IllegalArgumentException as {@link #of} does
   */
  public static <N extends Name<?>, T> SetBind<N, T> keepingUnused(
      Collection<? extends N> names, T body) {
    return make(names, body, true);
  }

  private static <N extends Name<?>, T> SetBind<N, T> make(
      Collection<? extends Name<?>> names, Object body, boolean keepsUnused) {
    Bind<?, ?> given = Bind.of(names.stream().distinct().sorted().toList(), body);
    Uses uses = new Uses(given.settled());
    Bind<?, ?> ordered = Renumbering.apply(given, uses.order(keepsUnused, true));
    return new SetBind<>(ordered, keepsUnused, uses.isStable(keepsUnused));
  }

  /**
   * Opens the binder with fresh names, in order of first use; any others come last. Usually costs
   * no more than {@link Bind#unbind}.
   */
  public Opened<List<N>, T> unbind() {
    return Casts.restore(ordered().unbind());
  }

  /** Alpha-equivalence, as {@link Terms#alphaEquals}: at any depth, in linear time. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SetBind<?, ?> that && key().equals(that.key());
  }

  /** As {@link Terms#alphaHash}: linear the first time, and then constant. */
  @Override
  public int hashCode() {
    return key().hashCode();
  }

  /** As {@link Terms#show}, in linear time. */
  @Override
  public String toString() {
    return Printer.print(this);
  }

  /** This binder after a walk that renamed or substituted in it. */
  SetBind<N, T> with(Bind<?, ?> mapped) {
    return new SetBind<>(mapped, keepsUnused, stable);
  }

  /** A binder of the same form around any other body. */
  SetBind<N, T> around(Collection<? extends Name<?>> names, Object body) {
    return make(names, body, keepsUnused);
  }

  /** The binder with its names in their present order of first use. */
  Bind<?, ?> ordered() {
    return stable ? bind : renumbered(true);
  }

  /** What equality, order and hashing look at. It must not be opened. */
  Bind<?, ?> key() {
    if (stable) {
      return bind;
    }
    Bind<?, ?> known = key;
    if (known == null) {
      known = renumbered(false);
      key = known;
    }
    return known;
  }

  private Bind<?, ?> renumbered(boolean keepsIgnored) {
    return Renumbering.apply(bind, new Uses(bind.settled()).order(keepsUnused, keepsIgnored));
  }
}

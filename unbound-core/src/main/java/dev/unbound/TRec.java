package dev.unbound;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A recursive pattern as a term: its binders scope over the terms embedded in it, and nothing else.
 * This is {@code Bind<Rec<P>, ()>}, the abstraction of alphaCaml.
 *
 * @param <P> the type of the pattern
 */
public final class TRec<P> {
  /** The body of a binder that is wanted only for its pattern. */
  static final Object NO_BODY = "";

  final Bind<?, ?> bind;

  TRec(Bind<?, ?> bind) {
    this.bind = bind;
  }

  /**
   * Binds the pattern's names in its own embedded terms, at the cost of {@link Bind#of}.
   *
   * @throws IllegalArgumentException if {@link Bind#of} would refuse the pattern
   */
  public static <P> TRec<P> of(P pattern) {
    return new TRec<>(Bind.of(new Rec<>(requireNonNull(pattern, "pattern")), NO_BODY));
  }

  /** The pattern, with fresh binders of the same texts, at the cost of {@link Bind#unbind}. */
  public P unbind() {
    return Casts.restore(((Rec<?>) bind.unbind().pattern()).pattern());
  }

  /** Alpha-equivalence, as {@link Terms#alphaEquals}: at any depth, in linear time. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TRec<?> that && bind.equals(that.bind);
  }

  /** As {@link Terms#alphaHash}: linear the first time, and then constant. */
  @Override
  public int hashCode() {
    return Hashing.of(this);
  }

  /** As {@link Terms#show}, in linear time. */
  @Override
  public String toString() {
    return Printer.print(this);
  }
}

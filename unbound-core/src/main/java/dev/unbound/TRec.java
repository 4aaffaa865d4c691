package dev.unbound;

import static java.util.Objects.requireNonNull;

import dev.unbound.internal.Casts;
import dev.unbound.internal.ops.Comparison;
import dev.unbound.internal.ops.Hashing;
import dev.unbound.internal.print.Printer;
import dev.unbound.internal.shape.RecShell;
import dev.unbound.internal.shape.Shells;
import org.jspecify.annotations.Nullable;

/**
 * A recursive pattern as a term: its binders scope over the terms embedded in it, and nothing else.
 * This is {@code Bind<Rec<P>, ()>}, the abstraction of alphaCaml.
 *
 * @param <P> the type of the pattern
 */
// The superclass has no public member, and Error Prone does not know the tag that hides a method.
@SuppressWarnings({"exports", "InvalidBlockTag"})
public final class TRec<P> extends RecShell {
  /** The body of a binder that is wanted only for its pattern. */
  static final Object NO_BODY = "";

  private TRec(Bind<?, ?> bind) {
    super(bind);
  }

  /**
   * @hidden
   */
  @Override
  protected TRec<?> another(Bind<?, ?> bind) {
    return new TRec<>(bind);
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
    return Casts.restore(((Rec<?>) Shells.bind(this).unbind().pattern()).pattern());
  }

  /** Alpha-equivalence, as {@link Terms#alphaEquals}: at any depth, in linear time. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TRec<?> && Comparison.equal(this, other);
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

package dev.unbound;

import dev.unbound.internal.Casts;
import dev.unbound.internal.ops.Comparison;
import dev.unbound.internal.ops.Hashing;
import dev.unbound.internal.ops.SetBinders;
import dev.unbound.internal.print.Printer;
import dev.unbound.internal.shape.SetForm;
import dev.unbound.internal.shape.SetShell;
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
// The superclass has no public member, and Error Prone does not know the tag that hides a method.
@SuppressWarnings({"exports", "InvalidBlockTag"})
public final class SetBind<N extends Name<?>, T> extends SetShell {
  private SetBind(Bind<?, ?> bind, SetForm form) {
    super(bind, form);
  }

  /**
   * @hidden
   */
  @Override
  protected SetBind<?, ?> another(Bind<?, ?> bind, SetForm form) {
    return new SetBind<>(bind, form);
  }

  /**
   * Binds those of the names that the body uses. A repeated name counts once. Settles the body, and
   * then usually costs its top layer.
   *
   * @throws IllegalArgumentException if two names of one sort occur only in set elements or map
   *     keys, where their order would depend on iteration; or only under keys that have no order
   */
  public static <N extends Name<?>, T> SetBind<N, T> of(Collection<? extends N> names, T body) {
    return SetBinders.of(names, body, false, SetBind::new);
  }

  /**
   * As {@link #of}, but unused names stay, and count towards equality by their sorts.
   *
   * @throws IllegalArgumentException as {@link #of} does
   */
  public static <N extends Name<?>, T> SetBind<N, T> keepingUnused(
      Collection<? extends N> names, T body) {
    return SetBinders.of(names, body, true, SetBind::new);
  }

  /**
   * Opens the binder with fresh names, in order of first use; any others come last. Usually costs
   * no more than {@link Bind#unbind}.
   */
  public Opened<List<N>, T> unbind() {
    return Casts.restore(SetBinders.ordered(this).unbind());
  }

  /** Alpha-equivalence, as {@link Terms#alphaEquals}: at any depth, in linear time. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SetBind<?, ?> && Comparison.equal(this, other);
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

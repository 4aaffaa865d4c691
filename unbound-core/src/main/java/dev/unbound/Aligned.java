package dev.unbound;

import static java.util.Objects.requireNonNull;

import dev.unbound.internal.name.NameList;
import java.util.List;

/**
 * Two terms that stand in the same place in two larger ones, whose binders were opened with the
 * same names.
 *
 * @param binders those of the names that are in scope at that place, from left to right
 * @param left the part of the first term
 * @param right the part of the second
 * @param <S> the type of the terms
 * @see Terms#align(Class, Object, Object)
 */
public record Aligned<S>(List<Name<?>> binders, S left, S right) {
  /**
   * Copies the binders, unless they came from the library.
   *
   * @throws NullPointerException if an argument or a binder is null
   */
  public Aligned {
    binders = binders instanceof NameList ? binders : List.copyOf(binders);
    requireNonNull(left, "left");
    requireNonNull(right, "right");
  }
}

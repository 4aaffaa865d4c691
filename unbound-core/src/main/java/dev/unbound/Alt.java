package dev.unbound;

import java.util.List;

/**
 * An or-pattern, such as {@code L(x, y) | R(y, x)}. Every alternative binds the same names, in any
 * order, and the first gives the order of the binders.
 *
 * <p>A term embedded in one alternative sees what it would if that alternative stood alone. No
 * alternative may repeat a name, even by shadowing, so a wildcard in one is a case with no name.
 *
 * @param alternatives the patterns, of which there is at least one
 * @param <P> the type of an alternative
 */
public record Alt<P>(List<P> alternatives) {
  /**
   * Copies the alternatives, in linear time. {@link Bind#of} checks their names.
   *
   * @throws IllegalArgumentException if there is none
   * @throws NullPointerException if the list or an alternative is null
   */
  public Alt {
    alternatives = List.copyOf(alternatives);
    if (alternatives.isEmpty()) {
      throw new IllegalArgumentException("An Alt needs at least one alternative, but got none.");
    }
  }
}

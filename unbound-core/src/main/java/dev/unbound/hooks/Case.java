package dev.unbound.hooks;

import org.jspecify.annotations.Nullable;

/**
 * Describes one record of a hierarchy.
 *
 * @param type the record
 * @param roles one of this class's constants for each component, in order
 * @param sort the sort whose variable case this is, or null
 * @param ownToString whether the record declares {@code toString}
 */
public record Case(Class<?> type, String roles, @Nullable Class<?> sort, boolean ownToString) {
  /** Never entered: it is opaque, or its type cannot reach a name. */
  public static final char LEAF = '-';

  /** Traversed, and known to be a legal term. */
  public static final char TERM = 't';

  /**
   * Traversed, and checked by {@code Bind.of} when used as a term, because its type is or contains
   * a type variable, an adapted class, or a pattern combinator outside any binder.
   */
  public static final char UNCHECKED = 'u';

  /** The name of a variable case. */
  public static final char VARIABLE = 'v';
}

package dev.unbound;

import java.util.List;

/**
 * A list of patterns, each of which scopes over the terms embedded in the later ones: {@code let*},
 * or a dependent parameter list. A later binder may shadow an earlier one.
 *
 * @param entries the patterns, from the outermost
 * @param <P> the type of an entry
 */
public record Telescope<P>(List<P> entries) {
  /**
   * Copies the entries, in linear time.
   *
   * @throws NullPointerException if the list or an entry is null
   */
  public Telescope {
    entries = List.copyOf(entries);
  }
}

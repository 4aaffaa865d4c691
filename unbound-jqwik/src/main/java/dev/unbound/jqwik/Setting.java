package dev.unbound.jqwik;

import net.jqwik.api.Arbitrary;

/**
 * What a search for a derivation works with.
 *
 * @param plainValues whether drawn values are made simple at once, as they are while shrinking
 */
record Setting<G, T>(
    Calculus<G, T> calculus,
    Goals<G> goals,
    Generators generators,
    Habits habits,
    DeadEnds deadEnds,
    boolean plainValues) {
  Setting<G, T> with(Habits others) {
    return new Setting<>(calculus, goals, generators, others, deadEnds, plainValues);
  }

  Setting<G, T> noting(DeadEnds others) {
    return new Setting<>(calculus, goals, generators, habits, others, plainValues);
  }

  Setting<G, T> forShrinking() {
    return new Setting<>(calculus, goals, generators, habits, deadEnds, true);
  }

  Drawn draw(Arbitrary<?> values, long seed) {
    Drawn drawn = Drawn.of(values, seed, generators);
    return plainValues ? drawn.plain() : drawn;
  }
}

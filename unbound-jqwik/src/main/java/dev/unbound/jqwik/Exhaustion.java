package dev.unbound.jqwik;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ExhaustiveGenerator;

/**
 * An enumeration as jqwik wants it: with its length known first. jqwik asks before most properties,
 * and whenever it makes a set of terms, so the answer must be cheap.
 */
record Exhaustion(Iterable<Object> terms, long maxCount) implements ExhaustiveGenerator<Object> {
  /** The most steps for counting, and again for listing. */
  private static final int STEPS = 200_000;

  /** So few terms are listed at once, which gives their exact number. */
  private static final int FEW = 5_000;

  static Optional<Exhaustion> of(Grammar grammar, long limit) {
    long most = Math.min(limit, MAXIMUM_SAMPLES_TO_GENERATE);
    Enumeration enumeration = new Enumeration(grammar);
    boolean insisted = most == MAXIMUM_SAMPLES_TO_GENERATE;
    if (enumeration.isTooDeep()
        || enumeration.readLeaves(most).isPresent()
        || (!insisted && enumeration.leavesOutSome())) {
      return Optional.empty();
    }
    long bound = bound(enumeration, most);
    if (bound > FEW && bound <= most) {
      return unlisted(enumeration, bound);
    }
    boolean loose =
        grammar.hasPlainConstraints || grammar.hasScopedConstraints || enumeration.mayRepeat();
    if (bound > most && !loose) {
      return Optional.empty();
    }
    Enumerator enumerator = enumeration.enumerator(new Effort(STEPS));
    try {
      int enough = (int) Math.min(most, STEPS) + 1;
      List<Object> all =
          ImmutableList.copyOf(Iterators.limit(enumeration.terms(enumerator), enough));
      // With no terms a property would pass untried, where the random generator says what is wrong.
      return all.isEmpty() || all.size() == enough || (!insisted && enumerator.alwaysRefusedOne())
          ? Optional.empty()
          : Optional.of(new Exhaustion(all, all.size()));
    } catch (Effort.Spent e) {
      return bound <= most ? unlisted(enumeration, bound) : Optional.empty();
    }
  }

  private static long bound(Enumeration enumeration, long most) {
    try {
      return enumeration.bound(enumeration.enumerator(new Effort(STEPS)), most);
    } catch (Effort.Spent e) {
      return Long.MAX_VALUE;
    }
  }

  private static Optional<Exhaustion> unlisted(Enumeration enumeration, long bound) {
    return Optional.of(
        new Exhaustion(() -> enumeration.terms(enumeration.enumerator(Effort.unlimited())), bound));
  }

  @Override
  public Iterator<Object> iterator() {
    return terms.iterator();
  }
}

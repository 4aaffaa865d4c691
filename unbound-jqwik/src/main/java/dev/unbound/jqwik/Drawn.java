package dev.unbound.jqwik;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/**
 * A value that a rule drew, and how to come by its like from another arbitrary.
 *
 * @param path which of the smaller values was taken at each step of shrinking
 */
record Drawn(Arbitrary<?> source, long seed, List<Integer> path, Shrinkable<?> shrinkable) {
  private static final int MOST_STEPS = 100;
  private static final ShrinkingDistance PLAIN = ShrinkingDistance.of(1);

  static Drawn of(Arbitrary<?> source, long seed, Generators generators) {
    return new Drawn(source, seed, List.of(), generators.of(source).next(new Random(seed)));
  }

  Drawn from(Arbitrary<?> other, Generators generators) {
    if (source.equals(other)) {
      return this;
    }
    Drawn drawn = of(other, seed, generators);
    for (int step : path) {
      Optional<Drawn> next = drawn.smaller().skip(step).findFirst();
      drawn = next.orElse(drawn);
    }
    return drawn;
  }

  /**
   * Shrunk to the simplest value or the next. A large one would open up all the values below it,
   * and jqwik goes through each of those that an assumption discards.
   */
  Drawn plain() {
    Drawn drawn = this;
    for (int steps = 0;
        steps < MOST_STEPS && drawn.shrinkable.distance().compareTo(PLAIN) > 0;
        steps++) {
      Optional<Drawn> next = drawn.smaller().findFirst();
      if (next.isEmpty()) {
        break;
      }
      drawn = next.get();
    }
    return drawn;
  }

  Stream<Drawn> smaller() {
    return Streams.mapWithIndex(
        shrinkable.shrink(),
        (smaller, index) ->
            new Drawn(
                source,
                seed,
                ImmutableList.<Integer>builder().addAll(path).add((int) index).build(),
                smaller));
  }
}

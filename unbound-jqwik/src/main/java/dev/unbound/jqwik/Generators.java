package dev.unbound.jqwik;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;

/** Makes the generators of the user's arbitraries, as jqwik asked for ours. */
final class Generators {
  private static final int REMEMBERED = 500;

  private final int genSize;
  private final boolean withEdgeCases;

  /** jqwik's own memory works only on its threads, and a generator may be used on any. */
  private final Cache<Arbitrary<?>, RandomGenerator<?>> known =
      CacheBuilder.newBuilder().maximumSize(REMEMBERED).build();

  Generators(int genSize, boolean withEdgeCases) {
    this.genSize = genSize;
    this.withEdgeCases = withEdgeCases;
  }

  RandomGenerator<?> of(Arbitrary<?> values) {
    if (!values.isGeneratorMemoizable()) {
      return make(values);
    }
    RandomGenerator<?> generator = known.getIfPresent(values);
    if (generator == null) {
      generator = make(values);
      known.put(values, generator);
    }
    return generator;
  }

  private <V> RandomGenerator<V> make(Arbitrary<V> values) {
    return withEdgeCases
        ? values
            .generatorWithEmbeddedEdgeCases(genSize)
            .withEdgeCases(genSize, values.edgeCases(Math.max(genSize, 10)))
        : values.generator(genSize);
  }
}

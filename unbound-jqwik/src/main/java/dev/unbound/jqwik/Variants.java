package dev.unbound.jqwik;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;

/**
 * One term, with random texts for its binders. It is compared by identity: jqwik shares a generator
 * between equal arbitraries, and equal terms may differ in what their {@code Ignore}s hold.
 */
final class Variants<T> implements Arbitrary<T> {
  private final T term;
  private final List<String> texts;

  Variants(T term) {
    this.term = term;
    this.texts =
        Stream.concat(Respelling.texts(term).stream(), Options.TEXTS.stream()).distinct().toList();
  }

  @Override
  public RandomGenerator<T> generator(int genSize) {
    return random ->
        Shrinkable.unshrinkable(
            Respelling.apply(term, binder -> texts.get(random.nextInt(texts.size()))));
  }

  @Override
  public EdgeCases<T> edgeCases(int maxEdgeCases) {
    return EdgeCases.none();
  }
}

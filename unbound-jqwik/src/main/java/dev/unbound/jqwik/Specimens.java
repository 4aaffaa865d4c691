package dev.unbound.jqwik;

import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** The terms of an arbitrary, each with its draft. */
record Specimens(SyntaxArbitrary<?> terms) implements Arbitrary<Specimen> {
  @Override
  public RandomGenerator<Specimen> generator(int genSize) {
    return generator(new Generators(genSize, false));
  }

  private RandomGenerator<Specimen> generator(Generators leaves) {
    Sampler sampler = new Sampler(terms.grammar(leaves));
    return random -> new Shrinking(new Specimen(sampler.next(random)));
  }

  @Override
  public RandomGenerator<Specimen> generatorWithEmbeddedEdgeCases(int genSize) {
    return generator(new Generators(genSize, true));
  }

  @Override
  public boolean isGeneratorMemoizable() {
    return terms.isGeneratorMemoizable();
  }

  @Override
  public EdgeCases<Specimen> edgeCases(int maxEdgeCases) {
    return EdgeCases.none();
  }

  private record Shrinking(Specimen value) implements Shrinkable<Specimen> {
    @Override
    public Stream<Shrinkable<Specimen>> shrink() {
      return value.sample.smaller().map(smaller -> new Shrinking(new Specimen(smaller)));
    }

    @Override
    public ShrinkingDistance distance() {
      return value.sample.distance();
    }
  }
}

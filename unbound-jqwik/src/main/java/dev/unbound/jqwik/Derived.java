package dev.unbound.jqwik;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;

/** The terms that rules derive, alone or paired with their goals. */
record Derived<G, T>(Calculus<G, T> calculus, boolean withGoals) implements Arbitrary<Object> {
  @Override
  public RandomGenerator<Object> generator(int genSize) {
    return generator(new Generators(genSize, false));
  }

  private RandomGenerator<Object> generator(Generators leaves) {
    Deriver<G, T> deriver = new Deriver<>(calculus, leaves);
    Setting<G, T> shrinking = deriver.setting.forShrinking();
    return random -> new DerivedSample<>(shrinking, deriver.next(random), withGoals);
  }

  @Override
  public RandomGenerator<Object> generatorWithEmbeddedEdgeCases(int genSize) {
    return generator(new Generators(genSize, true));
  }

  @Override
  public boolean isGeneratorMemoizable() {
    return calculus.goals().isGeneratorMemoizable();
  }

  @Override
  public EdgeCases<Object> edgeCases(int maxEdgeCases) {
    return EdgeCases.none();
  }

  @Override
  public String toString() {
    return "Rules<"
        + calculus.goal().getSimpleName()
        + ", "
        + calculus.term().getSimpleName()
        + ">";
  }
}

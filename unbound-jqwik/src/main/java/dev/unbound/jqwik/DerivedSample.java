package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Pair;
import dev.unbound.Terms;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** A derived term, which shrinks to others that the rules derive. */
final class DerivedSample<G, T> extends Candidate<Object> {
  private final Setting<G, T> setting;
  private final Derivation<G, T> derivation;
  private final boolean withGoal;

  DerivedSample(Setting<G, T> setting, Derivation<G, T> derivation, boolean withGoal) {
    this.setting = setting;
    this.derivation = derivation;
    this.withGoal = withGoal;
  }

  @Override
  public Object value() {
    T term = requireNonNull(derivation.term);
    return withGoal ? new Pair<>(term, derivation.goal) : term;
  }

  @Override
  public Stream<Shrinkable<Object>> shrink() {
    return new Revisions<>(setting, derivation, withGoal)
        .all()
        .map(other -> new DerivedSample<>(setting, other, withGoal))
        .filter(this::shrinksTo)
        .distinct()
        .map(
            sample -> {
              setting.calculus().checkScope(sample.derivation);
              return sample;
            });
  }

  /** The nodes of the term and of the goals in it, then rules, then goals, then drawn values. */
  @Override
  ShrinkingDistance measure() {
    Goals<G> goals = setting.goals();
    long chosen = goals.size(derivation.goal);
    ShrinkingDistance drawn = ShrinkingDistance.of(0);
    for (Derivation<G, T> part : derivation.all()) {
      chosen += part.choices.goals().stream().mapToInt(goals::size).sum();
      for (Drawn value : part.choices.drawn()) {
        drawn = drawn.plus(value.shrinkable().distance());
      }
    }
    return ShrinkingDistance.of(nodes(), derivation.size, chosen).append(drawn);
  }

  private long nodes() {
    Calculus<G, T> calculus = setting.calculus();
    if (!Reflection.isSyntax(calculus.term())) {
      return derivation.size;
    }
    return Stream.<Class<?>>of(calculus.term(), calculus.goal())
        .distinct()
        .filter(Reflection::isSyntax)
        .mapToLong(type -> Terms.subterms(type, requireNonNull(derivation.term)).count())
        .sum();
  }

  @Override
  Object identify() {
    return value();
  }
}

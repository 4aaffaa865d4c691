package dev.unbound.jqwik;

import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.jqwik.Calculus.Rule;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/**
 * A run of a rule with random choices. A seed gives the same ones, however its premises are met.
 */
final class Guess<G, T> extends Application<G, T> {
  /** How to meet the next premise of a run. */
  interface Premises<G, T> {
    /** Null if there is no derivation. The seed is the same in every run of this guess. */
    @Nullable Derivation<G, T> derive(Application<G, T> run, G goal, Context<G> context, long seed);
  }

  private final Setting<G, T> setting;
  private final Random random;
  private final boolean frugal;
  private final Premises<G, T> solver;

  /** A frugal guess chooses only the smallest goals. */
  Guess(
      Setting<G, T> setting,
      Rule<G, T> rule,
      G goal,
      Context<G> context,
      long seed,
      boolean frugal,
      Premises<G, T> solver) {
    super(rule, goal, context);
    this.setting = setting;
    this.random = new Random(seed);
    this.frugal = frugal;
    this.solver = solver;
  }

  @Override
  @Nullable Derivation<G, T> derive(List<Pair<Name<?>, G>> assumptions, G premise) {
    return solver.derive(this, premise, context.with(assumptions), random.nextLong());
  }

  @Override
  Name<?> chooseFresh(Class<?> sort) {
    return Name.fresh(sort, Chance.text(setting.goals().grammar, context.names(), random));
  }

  @Override
  Pair<Name<?>, G> chooseUse(List<Pair<Name<?>, G>> fitting) {
    return Chance.oneOf(fitting, random);
  }

  @Override
  G chooseGoal() {
    return frugal
        ? setting.goals().drawn(random, 0, context)
        : setting.goals().any(random, goal, context);
  }

  @Override
  Drawn chooseValue(Arbitrary<?> values) {
    return setting.draw(values, random.nextLong());
  }
}

package dev.unbound.jqwik;

import java.util.Random;

/** Derives whole terms, and starts again with another goal when one comes to nothing. */
final class Deriver<G, T> {
  private static final int TRIES = 500;

  /** For so many tries, most goals that have no small derivation are passed over. */
  private static final int WARY_TRIES = 50;

  /** How many terms are derived at the start, to learn the rules' habits. */
  private static final int TRIALS = 20;

  private static final int TRIAL_SIZE = 30;

  final Setting<G, T> setting;

  Deriver(Calculus<G, T> calculus, Generators generators) {
    Goals<G> goals = new Goals<>(calculus.goal(), calculus.goals().grammar(generators));
    Setting<G, T> learning =
        new Setting<>(calculus, goals, generators, Habits.UNKNOWN, DeadEnds.IGNORED, false);
    Random random = new Random(0);
    for (int i = 0; i < TRIALS; i++) {
      Derivation<G, T> trial = next(learning, random, Math.min(calculus.maxSize(), TRIAL_SIZE));
      learning = learning.with(learning.habits().after(trial, goals));
    }
    setting = learning;
  }

  Derivation<G, T> next(Random random) {
    return next(setting, random, setting.calculus().maxSize());
  }

  private static <G, T> Derivation<G, T> next(Setting<G, T> setting, Random random, int aim) {
    for (int tries = 0; tries < TRIES; tries++) {
      // Where no goal can be finished, a small budget is cheap to give up, but some need more.
      int most = tries < WARY_TRIES ? aim : Math.min(setting.calculus().maxSize(), 1 + tries / 5);
      boolean wary = tries < WARY_TRIES && random.nextInt(4) > 0;
      G goal = setting.goals().closed(random);
      Derivation<G, T> found =
          new Search<>(setting, random)
              .derive(goal, Context.empty(), 1 + random.nextInt(most), wary);
      if (found != null) {
        setting.calculus().checkScope(found);
        return found;
      }
    }
    throw nothingFound(setting, random);
  }

  private static <G, T> IllegalArgumentException nothingFound(
      Setting<G, T> setting, Random random) {
    Calculus<G, T> calculus = setting.calculus();
    // A small goal is the easiest to read about.
    G goal = setting.goals().drawn(random, 0, Context.empty());
    DeadEnds deadEnds = new DeadEnds(1_000);
    Derivation<G, T> unused =
        new Finish<>(setting.with(Habits.UNKNOWN).noting(deadEnds), 0)
            .derive(goal, Context.empty(), calculus.maxSize());
    return new IllegalArgumentException(
        "The rules made no %s of at most %d rules for any of %d goals. Add a rule that needs no premise, raise withMaxSize, or narrow the goals. For example:%s"
            .formatted(
                calculus.term().getSimpleName(),
                calculus.maxSize(),
                TRIES,
                deadEnds.explain(goal)));
  }
}

package dev.unbound.jqwik;

import dev.unbound.jqwik.Calculus.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A short search for a small derivation. Rules with few premises come first, and no premise may be
 * larger than its goal or come round again, but for one <em>detour</em> on each path. So it ends
 * soon, whether or not there is a derivation.
 */
final class Finish<G, T> {
  /** The most runs of rules, beyond those that a large goal needs to be taken apart. */
  private static final int RUNS = 60;

  private static final int DETOURS = 2;

  private final Setting<G, T> setting;
  private final Habits habits;
  private final Random random;

  /** The goals that are being derived, the innermost last. */
  private final List<G> path = new ArrayList<>();

  /** How many more rules may be run. */
  private int runs;

  /** How many premises have been smaller than their goals. */
  private int descents;

  Finish(Setting<G, T> setting, long seed) {
    this.setting = setting;
    this.habits = setting.habits();
    this.random = new Random(seed);
  }

  /** Null if it finds none of at most {@code room} rules. */
  @Nullable Derivation<G, T> derive(G goal, Context<G> context, int room) {
    int size = setting.goals().size(goal);
    runs = RUNS + 4 * size * setting.calculus().rules().size();
    return derive(goal, size, context, room, true);
  }

  private @Nullable Derivation<G, T> derive(
      G goal, int size, Context<G> context, int room, boolean mayDetour) {
    if (room < 1 || path.size() > Search.DEEPEST / 2) {
      return null;
    }
    setting.deadEnds().reached(goal);
    path.add(goal);
    int before = descents;
    Derivation<G, T> found =
        first(
            setting.calculus().rulesFor(goal).stream().filter(habits::mayShrinkGoals).toList(),
            goal,
            context,
            true,
            (run, premise, inner, seed) -> {
              int own = setting.goals().size(premise);
              if (own > size || path.contains(premise)) {
                return null;
              }
              descents += own < size ? 1 : 0;
              return derive(premise, own, inner, room - run.size, mayDetour);
            });
    // A goal that came apart has had its detours, at the part that failed.
    for (int round = 0;
        found == null && mayDetour && descents == before && round < DETOURS;
        round++) {
      found =
          first(
              setting.calculus().rulesFor(goal),
              goal,
              context,
              false,
              (run, premise, inner, seed) ->
                  derive(premise, setting.goals().size(premise), inner, room - run.size, false));
      descents = before;
    }
    path.remove(path.size() - 1);
    return found;
  }

  private @Nullable Derivation<G, T> first(
      List<Rule<G, T>> rules,
      G goal,
      Context<G> context,
      boolean frugal,
      Guess.Premises<G, T> premises) {
    List<Rule<G, T>> untried = new ArrayList<>(rules);
    Derivation<G, T> found = null;
    while (found == null && !untried.isEmpty() && runs-- > 0) {
      Rule<G, T> rule = Chance.take(untried, habits::appealToFinish, random);
      found =
          new Guess<>(setting, rule, goal, context, random.nextLong(), frugal, premises)
              .run(setting.deadEnds());
    }
    return found;
  }
}

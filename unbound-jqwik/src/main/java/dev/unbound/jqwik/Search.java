package dev.unbound.jqwik;

import dev.unbound.jqwik.Calculus.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a random derivation of about a given size, with backtracking.
 *
 * <p>Many goals have no term, and a search would spend its budget on them. So a rule is first
 * <em>sketched</em>, with each premise met by {@link Finish}. If that works, it runs again with the
 * same choices, and the premises share what is left of the budget. Now and then a rule is run
 * without a sketch, for the sake of premises that no short search can meet.
 */
final class Search<G, T> {
  static final int DEEPEST = 200;

  /** One rule in this many is run without a sketch. */
  private static final int UNSKETCHED = 8;

  /** How many tries of rules a budget of one pays for. */
  private static final int TRIES_PER_RULE = 6;

  /**
   * A goal, and the limits on its derivation.
   *
   * @param budget the size to aim for
   * @param room the most rules, which is strict
   * @param deadline the count of tries at which the budget is taken to be spent
   */
  private record Task<G>(
      G goal, Context<G> context, int budget, int room, long deadline, int depth) {}

  private final Setting<G, T> setting;
  private final Habits habits;
  private final Random random;

  private long tries;

  Search(Setting<G, T> setting, Random random) {
    this.setting = setting;
    this.habits = setting.habits();
    this.random = random;
  }

  /** Null if it finds none. A wary search gives up at once on a goal that it cannot finish. */
  @Nullable Derivation<G, T> derive(G goal, Context<G> context, int budget, boolean wary) {
    int room = setting.calculus().maxSize();
    Derivation<G, T> small = finish(goal, context, room, random.nextLong());
    if (small == null && wary) {
      return null;
    }
    Derivation<G, T> grown = grow(new Task<>(goal, context, budget, room, deadline(budget), 0));
    return grown != null ? grown : small;
  }

  private long deadline(int budget) {
    return tries + (long) TRIES_PER_RULE * budget;
  }

  private @Nullable Derivation<G, T> finish(G goal, Context<G> context, int room, long seed) {
    return new Finish<>(setting, seed).derive(goal, context, room);
  }

  private @Nullable Derivation<G, T> grow(Task<G> task) {
    // A rule that makes choices may work a second time.
    for (int round = 0; round < 2 && task.budget > 1 && task.depth < DEEPEST / 2; round++) {
      List<Rule<G, T>> untried = new ArrayList<>(setting.calculus().rulesFor(task.goal));
      while (!untried.isEmpty() && tries++ < task.deadline) {
        Rule<G, T> rule = Chance.take(untried, r -> habits.appeal(r, task.budget), random);
        Derivation<G, T> found = apply(rule, task);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private @Nullable Derivation<G, T> apply(Rule<G, T> rule, Task<G> task) {
    long seed = random.nextLong();
    if (random.nextInt(UNSKETCHED) == 0) {
      return run(rule, task, seed, sharing(task, habits.guessPremises(rule)));
    }
    Derivation<G, T> sketch =
        run(
            rule,
            task,
            seed,
            (run, goal, context, own) -> finish(goal, context, task.room - run.size, own));
    if (sketch == null || sketch.premises.isEmpty() || sketch.size >= task.budget) {
      return sketch;
    }
    List<Integer> least = sketch.premises.stream().map(p -> p.derivation().size).toList();
    Derivation<G, T> grown = run(rule, task, seed, sharing(task, least));
    return grown != null ? grown : sketch;
  }

  private @Nullable Derivation<G, T> run(
      Rule<G, T> rule, Task<G> task, long seed, Guess.Premises<G, T> premises) {
    return new Guess<>(setting, rule, task.goal, task.context, seed, false, premises)
        .run(setting.deadEnds());
  }

  /** Gives each premise its least size, and a random share of what is spare when its turn comes. */
  private Guess.Premises<G, T> sharing(Task<G> task, List<Integer> least) {
    return (run, goal, context, seed) -> {
      int index = run.premises.size();
      int later = Math.max(0, least.size() - index - 1);
      int reserved = least.stream().skip(index + 1L).mapToInt(size -> size).sum();
      int own = index < least.size() ? least.get(index) : 1;
      int spare = Math.max(0, task.budget - run.size - own - reserved);
      int share = later == 0 ? spare : random.nextInt(2 * spare / (later + 1) + 1);
      int room = task.room - run.size - reserved;
      int budget = Math.min(own + share, room);
      long deadline = Math.min(task.deadline, deadline(budget));
      Derivation<G, T> grown =
          share == 0
              ? null
              : grow(new Task<>(goal, context, budget, room, deadline, task.depth + 1));
      return grown != null ? grown : finish(goal, context, room, seed);
    };
  }
}

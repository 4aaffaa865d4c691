package dev.unbound.jqwik;

import dev.unbound.jqwik.Calculus.Rule;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What each rule has been seen to do, which bends its weight. A body is opaque, so this is how a
 * search knows which rules can end a term. It is immutable, so a term depends on its seed alone.
 */
record Habits(Map<Integer, Habit> byRule) {
  static final Habits UNKNOWN = new Habits(Map.of());

  record Habit(int fewestPremises, int mostPremises, boolean usesNames, boolean growsGoals) {
    /** A rule that has never worked is given the benefit of the doubt. */
    static final Habit UNSEEN = new Habit(0, 2, false, false);

    Habit and(Habit other) {
      return new Habit(
          Math.min(fewestPremises, other.fewestPremises),
          Math.max(mostPremises, other.mostPremises),
          usesNames || other.usesNames,
          growsGoals && other.growsGoals);
    }
  }

  <G> Habits after(Derivation<G, ?> whole, Goals<G> goals) {
    Map<Integer, Habit> seen = new HashMap<>(byRule);
    for (Derivation<G, ?> part : whole.all()) {
      int premises = part.premises.size();
      int size = goals.size(part.goal);
      boolean grows = part.premises.stream().anyMatch(p -> goals.size(p.derivation().goal) > size);
      seen.merge(
          part.rule.index(),
          new Habit(premises, premises, !part.choices.used().isEmpty(), grows),
          Habit::and);
    }
    return new Habits(seen);
  }

  private Habit of(Rule<?, ?> rule) {
    return byRule.getOrDefault(rule.index(), Habit.UNSEEN);
  }

  int fewestPremises(Rule<?, ?> rule) {
    return of(rule).fewestPremises;
  }

  /** The least sizes of a rule's premises, as far as they can be told without running it. */
  List<Integer> guessPremises(Rule<?, ?> rule) {
    return Collections.nCopies(of(rule).mostPremises, 1);
  }

  /** False of a rule such as application, which has always had a premise larger than its goal. */
  boolean mayShrinkGoals(Rule<?, ?> rule) {
    return !of(rule).growsGoals;
  }

  /** Favours rules that spend the budget. */
  double appeal(Rule<?, ?> rule, int budget) {
    Habit habit = of(rule);
    if (habit.mostPremises == 0) {
      return rule.weight() * (habit.usesNames ? 2 : 0.5) / budget;
    }
    return rule.weight() * (habit.fewestPremises < budget ? 1 : 1e-3);
  }

  /** Favours rules with few premises, and among them variables. */
  double appealToFinish(Rule<?, ?> rule) {
    Habit habit = of(rule);
    return rule.weight()
        * (habit.usesNames ? 4.0 : 1.0)
        * Math.pow(1e-6, Math.min(3, habit.fewestPremises));
  }
}

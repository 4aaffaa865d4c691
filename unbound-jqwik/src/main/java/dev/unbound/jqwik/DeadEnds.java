package dev.unbound.jqwik;

import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Why searches failed, for the error when they all do. */
final class DeadEnds {
  /** Keeps nothing. */
  static final DeadEnds IGNORED = new DeadEnds(0);

  private static final int MOST_LINES = 6;

  /** What a rule did, and the premise that it could not meet, if that was it. */
  record Reason(String text, @Nullable Object premise) {}

  private final int most;

  /** For each goal, the first failure of each rule. It has none if no rule is for it. */
  private final Map<Object, Map<Calculus.Rule<?, ?>, Reason>> goals = new LinkedHashMap<>();

  /** Keeps the failures of at most this many goals. */
  DeadEnds(int most) {
    this.most = most;
  }

  void reached(Object goal) {
    if (goals.size() < most) {
      goals.putIfAbsent(goal, new LinkedHashMap<>());
    }
  }

  void failed(Object goal, Calculus.Rule<?, ?> rule, Reason reason) {
    reached(goal);
    Map<Calculus.Rule<?, ?>, Reason> rules = most == 0 ? null : goals.get(goal);
    if (rules != null) {
      rules.putIfAbsent(rule, reason);
    }
  }

  /** A line for the goal, and for the nearest premises that it failed by. */
  String explain(Object goal) {
    List<Object> shown = new ArrayList<>(List.of(goal));
    StringBuilder lines = new StringBuilder();
    for (int next = 0; next < shown.size() && next < MOST_LINES; next++) {
      Map<Calculus.Rule<?, ?>, Reason> rules = goals.getOrDefault(shown.get(next), Map.of());
      List<String> reasons = new ArrayList<>();
      rules.forEach(
          (rule, failed) -> {
            Object premise = failed.premise;
            reasons.add(
                rule + " " + failed.text + (premise == null ? "" : " " + Terms.show(premise)));
            if (premise != null && goals.containsKey(premise) && !shown.contains(premise)) {
              shown.add(premise);
            }
          });
      lines
          .append("\n  goal ")
          .append(Terms.show(shown.get(next)))
          .append(": ")
          .append(reasons.isEmpty() ? "no rule is for it" : String.join("; ", reasons));
    }
    return lines.toString();
  }
}

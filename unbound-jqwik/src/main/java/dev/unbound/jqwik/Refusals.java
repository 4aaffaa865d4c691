package dev.unbound.jqwik;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Notices a constructor that accepts nothing, whose case would otherwise go untested. */
final class Refusals {
  private final int most;
  private final Set<Form> accepted = ConcurrentHashMap.newKeySet();
  private final Map<Form, Integer> counts = new ConcurrentHashMap<>();

  /** For shrinking, where a refusal only means one candidate less. */
  static Refusals unlimited() {
    return new Refusals(Integer.MAX_VALUE);
  }

  static Refusals limited() {
    return new Refusals(500);
  }

  private Refusals(int most) {
    this.most = most;
  }

  void accepted(Form form) {
    accepted.add(form);
  }

  void refused(Form form, Rejection rejection) {
    if (!accepted.contains(form) && counts.merge(form, 1, Integer::sum) >= most) {
      throw new IllegalArgumentException(
          "Every one of %d tries failed; in the last, %s. %s, or leave the case out with withWeight(..., 0)."
              .formatted(most, rejection.getMessage(), rejection.remedy),
          rejection.getCause());
    }
  }
}

package dev.unbound.jqwik;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Notices a constructor that accepts nothing, whose case would otherwise go untested. */
final class Refusals {
  private static final int MOST = 500;

  private final Set<Form> accepted = ConcurrentHashMap.newKeySet();
  private final Map<Form, Integer> counts = new ConcurrentHashMap<>();

  void accepted(Form form) {
    accepted.add(form);
  }

  void refused(Form form, Rejection rejection) {
    if (!accepted.contains(form) && counts.merge(form, 1, Integer::sum) >= MOST) {
      throw new IllegalArgumentException(
          "%s refused all of %d tries to build one, the last with: %s. Give it values that it accepts with withComponent or withLeaf, or leave its case out with withWeight(..., 0)."
              .formatted(form.type, MOST, rejection.getCause()),
          rejection.getCause());
    }
  }
}

package dev.unbound.jqwik.typed;

/**
 * A mistake, and a property that it breaks: that a term keeps its type for one step, or to the end.
 */
record Task(Mistake mistake, boolean toTheEnd) {
  private static final int MOST_STEPS = 40;
  private static final int LARGEST = 5_000;

  /** For a closed term that has a type. */
  boolean holds(Indexed term) {
    Reducer reducer = new Reducer(mistake);
    Indexed now = reducer.step(term);
    if (now.equals(term)) {
      return true;
    }
    for (int steps = 1; toTheEnd && steps < MOST_STEPS && now.size() < LARGEST; steps++) {
      Indexed next = reducer.step(now);
      if (next.equals(now)) {
        break;
      }
      now = next;
    }
    return Checker.EMPTY.accepts(now, Checker.EMPTY.typeOf(term));
  }

  @Override
  public String toString() {
    return mistake + (toTheEnd ? ", to the end" : ", one step");
  }
}

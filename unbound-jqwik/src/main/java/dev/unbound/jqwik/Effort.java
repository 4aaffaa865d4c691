package dev.unbound.jqwik;

/** A bound on the steps of a search. */
final class Effort {
  /** Thrown by the step that passes the bound. It never reaches the user. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Spent() {
      super(null, null, false, false);
    }
  }

  private long left;

  Effort(long steps) {
    left = steps;
  }

  static Effort unlimited() {
    return new Effort(Long.MAX_VALUE);
  }

  void spend() {
    if (--left < 0) {
      throw new Spent();
    }
  }
}

package dev.unbound.examples.naming;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The usages of section 3.5: the ordinal ω²·squares + ω·omegas + units. A finite one counts reads,
 * ω is a free, and anything greater is a misuse.
 */
record Ordinal(long squares, long omegas, long units) implements Usage<Ordinal> {
  static final Ordinal ONE = new Ordinal(0, 0, 1);
  static final Ordinal OMEGA = new Ordinal(0, 1, 0);

  private static final Comparator<Ordinal> ORDER =
      Comparator.comparingLong(Ordinal::squares)
          .thenComparingLong(Ordinal::omegas)
          .thenComparingLong(Ordinal::units);

  /** Ordinal addition, in which the right operand absorbs the smaller terms of the left. */
  @Override
  public Ordinal then(Ordinal next) {
    if (next.squares > 0) {
      return new Ordinal(squares + next.squares, next.omegas, next.units);
    }
    return new Ordinal(
        squares, omegas + next.omegas, next.omegas > 0 ? next.units : units + next.units);
  }

  /** The natural sum, which absorbs nothing. */
  @Override
  public Ordinal alongside(Ordinal other) {
    return new Ordinal(squares + other.squares, omegas + other.omegas, units + other.units);
  }

  /** ω times this ordinal, which must be below ω². */
  @Override
  public Ordinal affine() {
    if (squares > 0) {
      throw new ArithmeticException("ω times " + this + " is too large to represent");
    }
    return new Ordinal(omegas, units, 0);
  }

  @Override
  public boolean isValid() {
    return compareTo(OMEGA) <= 0;
  }

  @Override
  public int compareTo(Ordinal other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    List<String> terms = new ArrayList<>();
    if (squares > 0) {
      terms.add(squares == 1 ? "ω²" : "ω²·" + squares);
    }
    if (omegas > 0) {
      terms.add(omegas == 1 ? "ω" : "ω·" + omegas);
    }
    if (units > 0 || terms.isEmpty()) {
      terms.add(Long.toString(units));
    }
    return String.join(" + ", terms);
  }
}

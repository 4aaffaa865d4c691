package dev.unbound.examples.lambda;

import dev.unbound.examples.common.Fuel;
import java.util.Locale;

/** A way to find a normal form. */
enum Strategy {
  NORMAL,
  PARALLEL,
  NBE;

  Expr normalise(Expr term, Fuel fuel) {
    return switch (this) {
      case NORMAL -> NormalOrder.normalise(term, fuel);
      case PARALLEL -> ParallelReduction.normalise(term, fuel);
      case NBE -> Nbe.normalise(term, fuel);
    };
  }

  /** As the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

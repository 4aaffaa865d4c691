package dev.unbound.examples.naming;

import dev.unbound.Name;
import dev.unbound.examples.naming.Expr.If;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Literal;
import dev.unbound.examples.naming.Expr.Var;
import java.math.BigInteger;

/** What the rules demand of a value. Each method takes the term that gave it, to place a fault. */
final class Values {
  private Values() {}

  static Lam function(Expr value, Expr source) {
    if (value instanceof Lam lam) {
      return lam;
    }
    throw Faults.mismatch("a function", value, source);
  }

  static Name<Expr> name(Expr value, Expr source) {
    if (value instanceof Var variable) {
      return variable.name();
    }
    throw Faults.mismatch("a name", value, source);
  }

  static BigInteger integer(Expr value, Expr source) {
    if (value instanceof Literal literal) {
      return literal.value();
    }
    throw Faults.mismatch("an integer", value, source);
  }

  /** The branch that a condition with this value takes. */
  static Expr branch(Expr value, If choice) {
    return isTrue(value, choice) ? choice.then() : choice.otherwise();
  }

  static boolean isTrue(Expr value, If choice) {
    return integer(value, choice.condition()).signum() != 0;
  }
}

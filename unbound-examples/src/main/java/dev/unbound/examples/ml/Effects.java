package dev.unbound.examples.ml;

import dev.unbound.Terms;
import dev.unbound.examples.ml.Expr.Binary;
import dev.unbound.examples.ml.Expr.Bool;
import dev.unbound.examples.ml.Expr.If;
import dev.unbound.examples.ml.Expr.Int;
import dev.unbound.examples.ml.Expr.Lam;
import dev.unbound.examples.ml.Expr.ListOf;
import dev.unbound.examples.ml.Expr.Tuple;
import dev.unbound.examples.ml.Expr.Var;

/** What a strict language's optimiser must know before it moves, copies or drops an expression. */
final class Effects {
  private Effects() {}

  static boolean isAtom(Expr e) {
    return e instanceof Var || isLiteral(e);
  }

  /** True only if evaluating the well-typed expression ends, and cannot fail. */
  static boolean isSafe(Expr e) {
    if (e instanceof Binary binary
        && binary.operator() == Operator.EQUAL
        && !isLiteral(binary.left())
        && !isLiteral(binary.right())) {
      // It may compare functions.
      return false;
    }
    if (e instanceof Binary || e instanceof If || e instanceof Tuple || e instanceof ListOf) {
      return Terms.children(Expr.class, e).stream().allMatch(Effects::isSafe);
    }
    return isAtom(e) || e instanceof Lam;
  }

  private static boolean isLiteral(Expr e) {
    return e instanceof Int || e instanceof Bool;
  }
}

package dev.unbound.examples.ml;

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
    if (e instanceof Binary binary) {
      boolean mayCompareFunctions =
          binary.operator() == Operator.EQUAL
              && !isLiteral(binary.left())
              && !isLiteral(binary.right());
      return !mayCompareFunctions && isSafe(binary.left()) && isSafe(binary.right());
    } else if (e instanceof If choice) {
      return isSafe(choice.condition()) && isSafe(choice.then()) && isSafe(choice.otherwise());
    } else if (e instanceof Tuple tuple) {
      return tuple.items().stream().allMatch(Effects::isSafe);
    } else if (e instanceof ListOf list) {
      return list.items().stream().allMatch(Effects::isSafe);
    }
    return isAtom(e) || e instanceof Lam;
  }

  private static boolean isLiteral(Expr e) {
    return e instanceof Int || e instanceof Bool;
  }
}

package dev.unbound.examples.ml;

import dev.unbound.Terms;
import dev.unbound.examples.ml.Expr.Binary;
import dev.unbound.examples.ml.Expr.Bool;
import dev.unbound.examples.ml.Expr.If;
import dev.unbound.examples.ml.Expr.Int;

/** Works out operations on literals, and conditionals on them. */
final class Folding {
  private Folding() {}

  static Expr apply(Expr program) {
    return Terms.rewrite(Expr.class, Folding::fold, program);
  }

  private static Expr fold(Expr e) {
    if (e instanceof If choice && choice.condition() instanceof Bool condition) {
      return condition.value() ? choice.then() : choice.otherwise();
    }
    if (!(e instanceof Binary binary)) {
      return e;
    }
    if (binary.left() instanceof Int a && binary.right() instanceof Int b) {
      return switch (binary.operator()) {
        case ADD -> new Int(a.value().add(b.value()), e.at());
        case SUBTRACT -> new Int(a.value().subtract(b.value()), e.at());
        case MULTIPLY -> new Int(a.value().multiply(b.value()), e.at());
        case LESS -> new Bool(a.value().compareTo(b.value()) < 0, e.at());
        case EQUAL -> new Bool(a.equals(b), e.at());
        case CONS -> e;
      };
    }
    if (binary.left() instanceof Bool a && binary.right() instanceof Bool b) {
      return binary.operator() == Operator.EQUAL ? new Bool(a.equals(b), e.at()) : e;
    }
    return e;
  }
}

package calc;

import calc.Expr.Add;
import calc.Expr.App;
import calc.Expr.Lam;
import calc.Expr.Let;
import calc.Expr.Num;
import dev.unbound.Terms;

final class Evaluator {
  private int fuel = 100;

  static Expr evaluate(Expr term) {
    return new Evaluator().reduce(term);
  }

  private Expr reduce(Expr term) {
    Expr node = Terms.mapChildren(Expr.class, this::reduce, term);
    if (node instanceof App app && app.function() instanceof Lam lam && fuel-- > 0) {
      return reduce(Terms.instantiate(lam.scope(), app.argument()));
    }
    if (node instanceof Let let && fuel-- > 0) {
      var opened = let.scope().unbind();
      var definition = opened.pattern();
      return reduce(Terms.subst(definition.first(), definition.second().term(), opened.body()));
    }
    if (node instanceof Add add && add.left() instanceof Num a && add.right() instanceof Num b) {
      return new Num(a.value() + b.value());
    }
    return node;
  }
}

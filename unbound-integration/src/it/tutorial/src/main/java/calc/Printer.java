package calc;

import dev.unbound.NameScope;

final class Printer {
  static String print(Expr term) {
    return print(term, NameScope.of(term));
  }

  private static String print(Expr term, NameScope scope) {
    if (term instanceof Expr.Var variable) {
      return scope.spell(variable.name());
    }
    if (term instanceof Expr.Lam lam) {
      var opened = lam.scope().unbind();
      NameScope inner = scope.enter(opened.pattern());
      return "(\\" + inner.spell(opened.pattern()) + ". " + print(opened.body(), inner) + ")";
    }
    if (term instanceof Expr.Let let) {
      var opened = let.scope().unbind();
      NameScope inner = scope.enter(opened.pattern());
      String name = inner.spell(opened.pattern().first());
      String value = print(opened.pattern().second().term(), scope);
      return "(let " + name + " = " + value + " in " + print(opened.body(), inner) + ")";
    }
    if (term instanceof Expr.App app) {
      return "(" + print(app.function(), scope) + " " + print(app.argument(), scope) + ")";
    }
    if (term instanceof Expr.Add add) {
      return "(" + print(add.left(), scope) + " + " + print(add.right(), scope) + ")";
    }
    return Integer.toString(((Expr.Num) term).value());
  }
}

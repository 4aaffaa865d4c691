package demo;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;

/** Eta reduction, everywhere in a term. */
final class Eta {
  private Eta() {}

  static Expr reduce(Expr term) {
    return Terms.rewrite(Expr.class, Eta::step, term);
  }

  private static Expr step(Expr e) {
    if (!(e instanceof Expr.Lam lam)) {
      return e;
    }
    Opened<Name<Expr>, Expr> o = lam.scope().unbind();
    return o.body() instanceof Expr.App app
            && app.argument().equals(new Expr.Var(o.pattern()))
            && !Terms.occursFree(o.pattern(), app.function())
        ? app.function()
        : e;
  }
}

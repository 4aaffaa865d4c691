package demo;

import demo.Expr.App;
import demo.Expr.Lam;
import demo.Expr.Old;
import demo.Expr.Var;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Terms;

public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Name<Expr> x = Name.of(Expr.class, "x");
    Lam identity = new Lam(Bind.of(x, new Var(x)));
    Expr term = new App(identity, new Old(new Obsolete(new Var(x), "note")));
    Expr result = Terms.subst(x, identity, term);
    if (!result.equals(new App(identity, new Old(new Obsolete(identity, "note"))))) {
      throw new AssertionError(result);
    }
  }
}

package demo;

import demo.Expr.Abort;
import demo.Expr.App;
import demo.Expr.Lam;
import demo.Expr.Var;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.List;

public final class Edited {
  private Edited() {}

  public static void main(String[] arguments) {
    Name<Expr> x = Name.of(Expr.class, "x");
    Lam identity = new Lam(Bind.of(x, new Var(x)));
    Expr result = Terms.subst(x, identity, new App(identity, List.of(new Abort(new Var(x)))));
    if (!result.equals(new App(identity, List.of(new Abort(identity))))) {
      throw new AssertionError(result);
    }
    if (Edited.class.getResource("Obsolete_Unbound.class") != null) {
      throw new AssertionError("The code for a deleted type is still there.");
    }
  }
}

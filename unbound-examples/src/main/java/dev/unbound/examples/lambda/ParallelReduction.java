package dev.unbound.examples.lambda;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.lambda.Expr.App;
import dev.unbound.examples.lambda.Expr.Lam;
import dev.unbound.examples.lambda.Expr.Var;

/**
 * Repeats the beta-eta pass of <i>Binders Unbound</i>, Figure 1, until it finds no redex.
 *
 * <p>A step of fuel is one node visited. Counting redexes would not bound the work, because a pass
 * over a huge term may contract just one.
 */
public final class ParallelReduction {
  private final Fuel fuel;
  private boolean contracted;

  private ParallelReduction(Fuel fuel) {
    this.fuel = fuel;
  }

  public static Expr normalise(Expr start, Fuel fuel) {
    Expr term = start;
    ParallelReduction pass;
    // Comparing the term before and after would mistake a loop for a normal form.
    do {
      pass = new ParallelReduction(fuel);
      term = pass.reduce(term);
    } while (pass.contracted);
    return term;
  }

  private Expr reduce(Expr term) {
    fuel.spend();
    if (term instanceof Lam lam) {
      Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
      Name<Expr> x = opened.pattern();
      Expr body = reduce(opened.body());
      if (body instanceof App app
          && app.argument().equals(new Var(x))
          && !Terms.occursFree(x, app.function())) {
        contracted = true;
        return app.function();
      }
      return new Lam(Bind.of(x, body));
    }
    if (term instanceof App app) {
      Expr function = reduce(app.function());
      Expr argument = reduce(app.argument());
      if (function instanceof Lam lam) {
        contracted = true;
        return Terms.instantiate(lam.scope(), argument);
      }
      return new App(function, argument);
    }
    return term;
  }
}

package demo;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import java.util.List;

/** One case has gone, one has changed, and one is new. */
@Syntax
sealed interface Expr {
  @Variable
  record Var(Name<Expr> name) implements Expr {}

  record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}

  record App(Expr function, List<Expr> arguments) implements Expr {}

  record Abort(Expr reason) implements Expr {}
}

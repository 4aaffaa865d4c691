package demo;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;

@Syntax
sealed interface Expr {
  @Variable
  record Var(Name<Expr> name) implements Expr {}

  record Lit(int value) implements Expr {}

  record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}

  record App(Expr function, Expr argument) implements Expr {}
}

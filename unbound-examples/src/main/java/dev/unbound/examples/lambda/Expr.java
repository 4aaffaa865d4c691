package dev.unbound.examples.lambda;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;

/** A lambda term. Its {@code equals} is alpha-equivalence. */
@Syntax
public sealed interface Expr {
  /** {@code x} */
  @Variable
  record Var(Name<Expr> name) implements Expr {}

  /** {@code \x.body} */
  record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}

  /** {@code function argument} */
  record App(Expr function, Expr argument) implements Expr {}
}

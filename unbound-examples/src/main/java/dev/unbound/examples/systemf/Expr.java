package dev.unbound.examples.systemf;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import dev.unbound.examples.common.Position;
import java.math.BigInteger;

/** A term, and the second sort of name. It holds types, so it binds and uses both sorts. */
@Syntax
sealed interface Expr {
  /** Where the term starts. Equality ignores it. */
  Ignore<Position> at();

  @Variable
  record Var(Name<Expr> name, Ignore<Position> at) implements Expr {}

  /** {@code \x:parameter. body} */
  record Lam(Type parameter, Bind<Name<Expr>, Expr> scope, Ignore<Position> at) implements Expr {}

  record App(Expr function, Expr argument, Ignore<Position> at) implements Expr {}

  /** {@code /\a. body} */
  record TypeLam(Bind<Name<Type>, Expr> scope, Ignore<Position> at) implements Expr {}

  /** {@code function [argument]} */
  record TypeApp(Expr function, Type argument, Ignore<Position> at) implements Expr {}

  /** {@code let x = value in body} */
  record Let(Expr value, Bind<Name<Expr>, Expr> scope, Ignore<Position> at) implements Expr {}

  record Literal(BigInteger value, Ignore<Position> at) implements Expr {}

  record Add(Expr left, Expr right, Ignore<Position> at) implements Expr {}
}

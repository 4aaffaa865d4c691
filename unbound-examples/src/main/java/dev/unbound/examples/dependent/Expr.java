package dev.unbound.examples.dependent;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Telescope;
import dev.unbound.Variable;
import dev.unbound.examples.common.Position;
import java.util.List;

/** A term or a type: the language does not tell them apart. */
@Syntax
sealed interface Expr {
  /** Where the expression starts. Equality ignores it. */
  Ignore<Position> at();

  @Variable
  record Var(Name<Expr> name, Ignore<Position> at) implements Expr {}

  /** {@code Type}, the type of all types and of itself. */
  record Universe(Ignore<Position> at) implements Expr {}

  /** {@code (x : A, y : B) -> result} */
  record Pi(Bind<Telescope<Parameter>, Expr> scope, Ignore<Position> at) implements Expr {}

  /** {@code \(x : A, y : B). body} */
  record Lam(Bind<Telescope<Parameter>, Expr> scope, Ignore<Position> at) implements Expr {}

  /** {@code function(a, b)} */
  record App(Expr function, List<Expr> arguments, Ignore<Position> at) implements Expr {}
}

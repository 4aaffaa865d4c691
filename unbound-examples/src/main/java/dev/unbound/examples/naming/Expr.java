package dev.unbound.examples.naming;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import dev.unbound.examples.common.Position;
import java.math.BigInteger;

/** A term. The values are names, functions and integers. */
@Syntax
sealed interface Expr {
  /** Where a fault in this term is reported. Equality ignores it. */
  Ignore<Position> at();

  default boolean isValue() {
    return this instanceof Var || this instanceof Lam || this instanceof Literal;
  }

  /** The name itself, and not what it is bound to. */
  @Variable
  record Var(Name<Expr> name, Ignore<Position> at) implements Expr {}

  /** {@code \x. body}, or {@code \affine x. body} */
  record Lam(boolean affine, Bind<Name<Expr>, Expr> scope, Ignore<Position> at) implements Expr {}

  record App(Expr function, Expr argument, Ignore<Position> at) implements Expr {}

  /** {@code *pointer} */
  record Read(Expr pointer, Ignore<Position> at) implements Expr {}

  /** {@code result; free pointer} */
  record Free(Expr result, Expr pointer, Ignore<Position> at) implements Expr {}

  record Literal(BigInteger value, Ignore<Position> at) implements Expr {}

  record Add(Expr left, Expr right, Ignore<Position> at) implements Expr {}

  /** Example 3.7. Any integer but 0 is true. */
  record If(Expr condition, Expr then, Expr otherwise, Ignore<Position> at) implements Expr {}

  /** {@code let x = a || y = b in body} */
  record Parallel(Bind<Pair<Definition, Definition>, Expr> scope, Ignore<Position> at)
      implements Expr {}

  /** One side of a parallel {@code let}. */
  @Syntax
  record Definition(Name<Expr> name, Embed<Expr> value) {}
}

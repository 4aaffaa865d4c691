package dev.unbound.examples.freshml;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import dev.unbound.examples.common.Infix;
import dev.unbound.examples.common.Position;
import java.util.List;
import java.util.Optional;

/** An expression. A {@code let} of several declarations is a nest with one in each. */
@Syntax
sealed interface Expr {
  Ignore<Position> at();

  /** A declaration, with the expression that it scopes over. */
  sealed interface Let extends Expr {}

  @Variable
  record Var(Name<Expr> name, Ignore<Position> at) implements Expr {}

  record Constructor(String name, Ignore<Position> at) implements Expr {}

  record Literal(long value, Ignore<Position> at) implements Expr {}

  /** With no items, this is {@code ()}. */
  record Tuple(List<Expr> items, Ignore<Position> at) implements Expr {}

  record ListOf(List<Expr> items, Ignore<Position> at) implements Expr {}

  record Binary(Operator operator, Expr left, Expr right, Ignore<Position> at) implements Expr {}

  /** {@code <binder>body}. It binds no variable: its atoms are known only when it runs. */
  record Abstraction(Expr binder, Expr body, Ignore<Position> at) implements Expr {}

  /** {@code swap first, second in body} */
  record Swap(Expr first, Expr second, Expr body, Ignore<Position> at) implements Expr {}

  record App(Expr function, Expr argument, Ignore<Position> at) implements Expr {}

  record Fn(Match match, Ignore<Position> at) implements Expr {}

  record Case(Expr subject, Match match, Ignore<Position> at) implements Expr {}

  record If(Expr condition, Expr then, Expr otherwise, Ignore<Position> at) implements Expr {}

  /** {@code val pattern = value} */
  record Val(Expr value, Bind<Pattern, Expr> scope, Ignore<Position> at) implements Let {}

  /** {@code fresh x}, or {@code fresh x : type} */
  record Fresh(Optional<String> type, Bind<Name<Expr>, Expr> scope, Ignore<Position> at)
      implements Let {}

  /**
   * {@code fun f ... and g ...}. The names are bound twice, in the definitions and in what follows,
   * so that a closure can keep the first without the second.
   */
  record Fun(
      Bind<List<Name<Expr>>, List<Match>> group,
      Bind<List<Name<Expr>>, Expr> scope,
      Ignore<Position> at)
      implements Let {}

  /** What evaluation puts in place of a variable. No source holds one. */
  record Evaluated(Value value) implements Expr {
    @Override
    public Ignore<Position> at() {
      return new Ignore<>(Position.NONE);
    }
  }

  /** The infix operators. */
  enum Operator implements Infix {
    EQUAL("="),
    CONS("::"),
    APPEND("@"),
    PLUS("+"),
    MINUS("-"),
    TIMES("*");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    @Override
    public String symbol() {
      return symbol;
    }
  }
}

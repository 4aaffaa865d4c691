package dev.unbound.examples.nu;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import dev.unbound.examples.common.Infix;
import dev.unbound.examples.common.Position;

/** A term. An identifier is a {@code Name<Expr>}, and a local name is a {@code Name<Local>}. */
@Syntax
sealed interface Expr {
  /** Where standard evaluation stops. The parts of a value need not be values. */
  sealed interface Value extends Expr {}

  /** What the paper calls a name: a local one, or a constant. */
  sealed interface Atom extends Value {}

  /** A term that must reduce, or be stuck. */
  sealed interface Computation extends Expr {
    Ignore<Position> at();
  }

  @Variable
  record Var(Name<Expr> name) implements Expr {}

  /** Not a {@link Variable}, so the library refuses to substitute for a local name. */
  record Local(Name<Local> name) implements Atom {}

  record Bool(boolean value) implements Atom {}

  record Int(long value) implements Atom {}

  record Lam(Bind<Name<Expr>, Expr> scope) implements Value {}

  record Tuple(Expr first, Expr second) implements Value {}

  record App(Expr function, Expr argument, Ignore<Position> at) implements Computation {}

  record New(Bind<Name<Local>, Expr> scope, Ignore<Position> at) implements Computation {}

  record Let(Expr value, Bind<Name<Expr>, Expr> scope, Ignore<Position> at)
      implements Computation {}

  record If(Expr condition, Expr then, Expr otherwise, Ignore<Position> at)
      implements Computation {}

  record Unary(Primitive primitive, Expr operand, Ignore<Position> at) implements Computation {}

  record Binary(Operator operator, Expr left, Expr right, Ignore<Position> at)
      implements Computation {}

  /** The paper's primitive operators. */
  enum Primitive {
    FIRST("fst"),
    SECOND("snd"),
    IS_PAIR("pair?"),
    IS_NAME("name?");

    final String keyword;

    Primitive(String keyword) {
      this.keyword = keyword;
    }
  }

  /** Equality of names, and arithmetic. */
  enum Operator implements Infix {
    EQUAL("=="),
    LESS("<"),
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

    @Override
    public boolean comparisonsChain() {
      return false;
    }
  }
}

package dev.unbound.examples.ml;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Rec;
import dev.unbound.Syntax;
import dev.unbound.Telescope;
import dev.unbound.Variable;
import dev.unbound.examples.common.Position;
import java.math.BigInteger;
import java.util.List;

/** An expression. The type of each {@link Bind} is all that the library is told about scope. */
@Syntax
public sealed interface Expr {
  /** Where to report a fault in the expression. Equality ignores it. */
  Ignore<Position> at();

  @Variable
  record Var(Name<Expr> name, Ignore<Position> at) implements Expr {}

  record Int(BigInteger value, Ignore<Position> at) implements Expr {}

  record Bool(boolean value, Ignore<Position> at) implements Expr {}

  record Binary(Operator operator, Expr left, Expr right, Ignore<Position> at) implements Expr {}

  record If(Expr condition, Expr then, Expr otherwise, Ignore<Position> at) implements Expr {}

  /** {@code fn x => body}. A function of several parameters is a nest of these. */
  record Lam(Bind<Name<Expr>, Expr> scope, Ignore<Position> at) implements Expr {}

  record App(Expr function, Expr argument, Ignore<Position> at) implements Expr {}

  /** No items, or at least two. */
  record Tuple(List<Expr> items, Ignore<Position> at) implements Expr {}

  record ListOf(List<Expr> items, Ignore<Position> at) implements Expr {}

  /** Each of the one or more branches binds the names in its pattern. */
  record Case(Expr subject, List<Bind<Pattern, Expr>> branches, Ignore<Position> at)
      implements Expr {}

  /**
   * The three forms of local definition. Opening gives each definition a fresh name, so nothing is
   * shadowed any more, and most code can treat the forms alike.
   */
  sealed interface Local extends Expr {
    Opened<List<Def>, Expr> open();

    /** The same form with one or more other definitions, and another body. */
    Local with(List<Def> definitions, Expr body);
  }

  /** {@code let x = a and y = b in body}: no definition sees another. */
  record Let(Bind<List<Def>, Expr> scope, Ignore<Position> at) implements Local {
    @Override
    public Opened<List<Def>, Expr> open() {
      return scope.unbind();
    }

    @Override
    public Local with(List<Def> definitions, Expr body) {
      return new Let(Bind.of(definitions, body), at);
    }
  }

  /** {@code let* x = a; y = b in body}: each definition sees those before it. */
  record LetStar(Bind<Telescope<Def>, Expr> scope, Ignore<Position> at) implements Local {
    @Override
    public Opened<List<Def>, Expr> open() {
      Opened<Telescope<Def>, Expr> opened = scope.unbind();
      return new Opened<>(opened.pattern().entries(), opened.body());
    }

    @Override
    public Local with(List<Def> definitions, Expr body) {
      return new LetStar(Bind.of(new Telescope<>(definitions), body), at);
    }
  }

  /** {@code letrec f = a and g = b in body}: each definition sees them all. */
  record LetRec(Bind<Rec<List<Def>>, Expr> scope, Ignore<Position> at) implements Local {
    @Override
    public Opened<List<Def>, Expr> open() {
      Opened<Rec<List<Def>>, Expr> opened = scope.unbind();
      return new Opened<>(opened.pattern().pattern(), opened.body());
    }

    @Override
    public Local with(List<Def> definitions, Expr body) {
      return new LetRec(Bind.of(new Rec<>(definitions), body), at);
    }
  }
}

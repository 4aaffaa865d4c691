package dev.unbound.examples.nu;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.nu.Expr.App;
import dev.unbound.examples.nu.Expr.Atom;
import dev.unbound.examples.nu.Expr.Binary;
import dev.unbound.examples.nu.Expr.If;
import dev.unbound.examples.nu.Expr.Local;
import dev.unbound.examples.nu.Expr.New;
import dev.unbound.examples.nu.Expr.Unary;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A term split into the outermost frame of an evaluation context, and the part in its hole. */
record Focus(Expr part, Frame frame) {
  /** A node with a hole. */
  interface Frame {
    /** Fills the hole, and passes the operands to the right of it through {@code later}. */
    Expr plug(Expr part, UnaryOperator<Expr> later);

    default Expr plug(Expr part) {
      return plug(part, UnaryOperator.identity());
    }
  }

  /** The frame {@code new name. []}. */
  record Scope(Name<Local> name, Ignore<Position> at) implements Frame {
    @Override
    public Expr plug(Expr part, UnaryOperator<Expr> later) {
      return new New(Bind.of(name, part), at);
    }

    boolean binds(Expr term) {
      return term instanceof Local local && local.name().equals(name);
    }
  }

  /** {@code E ::= E M | p E | new n. E | E == M | n == E | if E then M else M} */
  static Optional<Focus> of(Expr term) {
    if (term instanceof App app) {
      return on(
          app.function(), (part, later) -> new App(part, later.apply(app.argument()), app.at()));
    }
    if (term instanceof Unary unary) {
      return on(unary.operand(), (part, later) -> new Unary(unary.primitive(), part, unary.at()));
    }
    if (term instanceof New fresh) {
      Opened<Name<Local>, Expr> opened = fresh.scope().unbind();
      return on(opened.body(), new Scope(opened.pattern(), fresh.at()));
    }
    if (term instanceof Binary b) {
      return b.left() instanceof Atom
          ? on(b.right(), (part, later) -> new Binary(b.operator(), b.left(), part, b.at()))
          : on(
              b.left(),
              (part, later) -> new Binary(b.operator(), part, later.apply(b.right()), b.at()));
    }
    if (term instanceof If test) {
      return on(
          test.condition(),
          (part, later) ->
              new If(part, later.apply(test.then()), later.apply(test.otherwise()), test.at()));
    }
    return Optional.empty();
  }

  private static Optional<Focus> on(Expr part, Frame frame) {
    return Optional.of(new Focus(part, frame));
  }
}

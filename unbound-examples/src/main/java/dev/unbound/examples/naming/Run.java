package dev.unbound.examples.naming;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Patterns;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.naming.Expr.Add;
import dev.unbound.examples.naming.Expr.Literal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What one evaluation uses up: its fuel, and the list of fresh names of section 6.1. */
final class Run {
  private final Fuel fuel;
  private final List<Name<Expr>> names;
  private int allocated;

  Run(Fuel fuel) {
    this(fuel, List.of());
  }

  /** A run that allocates these names first, so that its result can be compared with another's. */
  Run(Fuel fuel, List<Name<Expr>> names) {
    this.fuel = fuel;
    this.names = new ArrayList<>(names);
  }

  /** The names allocated so far, in order. */
  List<Name<Expr>> names() {
    return List.copyOf(names.subList(0, allocated));
  }

  /** Opens a binder with the next names, which escape into the rest of the evaluation. */
  <P> Opened<P, Expr> allocate(Bind<P, Expr> scope) {
    int from = allocated;
    allocated += scope.arity();
    if (allocated <= names.size()) {
      return scope.unbindAs(names.subList(from, allocated));
    }
    Opened<P, Expr> opened = scope.unbind();
    names.addAll(from, Patterns.binders(Expr.class, opened.pattern()));
    return opened;
  }

  /** Pays for applying one rule to a term. */
  void step(Expr term) {
    fuel.spend(1, term.at().value());
  }

  /** Evaluates a term, as one more level of depth if it is a call. */
  <R> R nested(Expr term, Function<Expr, R> rule) {
    if (!(term instanceof Expr.App)) {
      return rule.apply(term);
    }
    fuel.enter(term.at().value());
    R result = rule.apply(term);
    fuel.leave();
    return result;
  }

  /** A large sum costs more, or a loop that doubles a number would exhaust memory before fuel. */
  Literal sum(BigInteger left, BigInteger right, Add term) {
    BigInteger sum = left.add(right);
    fuel.spend(sum.bitLength() / Long.SIZE, term.at().value());
    return new Literal(sum, term.at());
  }
}

package dev.unbound.examples.naming;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Patterns;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Machine;
import dev.unbound.examples.naming.Expr.Add;
import dev.unbound.examples.naming.Expr.Literal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What one evaluation uses up: its fuel, and the list of fresh names of section 6.1. */
final class Run {
  private final Fuel fuel;
  private final List<Name<Expr>> names;
  private int allocated;
  private boolean joins;

  Run(Fuel fuel) {
    this(fuel, List.of());
  }

  /** A run that allocates these names first, so that its result can be compared with another's. */
  Run(Fuel fuel, List<Name<Expr>> names) {
    this.fuel = fuel;
    this.names = new ArrayList<>(names);
  }

  /** Makes effects cover both branches of each conditional. */
  Run joining(boolean both) {
    joins = both;
    return this;
  }

  boolean joins() {
    return joins;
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

  <V> Machine<V> machine() {
    return new Machine<>(fuel);
  }

  /** A large sum costs more, or a loop that doubles a number would exhaust memory before fuel. */
  Literal sum(BigInteger left, Expr right, Add term) {
    BigInteger sum = left.add(Values.integer(right, term.right()));
    fuel.spend(sum.bitLength() / Long.SIZE, term.at().value());
    return new Literal(sum, term.at());
  }
}

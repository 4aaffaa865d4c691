package dev.unbound.benchmarks.passes;

import dev.unbound.Terms;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.Let;

/** Turns {@code let x = (let y = a in b) in c} into {@code let y = a in let x = b in c}. */
final class Flattening {
  private Flattening() {}

  static Expr library(Expr term) {
    if (!(term instanceof Let let)) {
      return Terms.mapChildren(Expr.class, Flattening::library, term);
    }
    var outer = let.scope().unbind();
    Def def = outer.pattern();
    if (def.term() instanceof Let nested) {
      var inner = nested.scope().unbind();
      return library(Expr.let(inner.pattern(), Expr.let(def.name(), inner.body(), outer.body())));
    }
    return Expr.let(def.name(), library(def.term()), library(outer.body()));
  }

  static Plain byHand(Plain term) {
    if (term instanceof Plain.Let outer && outer.value() instanceof Plain.Let inner) {
      Plain rest = new Plain.Let(outer.name(), inner.body(), outer.body());
      return byHand(new Plain.Let(inner.name(), inner.value(), rest));
    }
    return Plains.mapChildren(Flattening::byHand, term);
  }
}

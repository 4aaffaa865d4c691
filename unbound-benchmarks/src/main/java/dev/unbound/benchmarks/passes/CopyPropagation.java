package dev.unbound.benchmarks.passes;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.benchmarks.passes.Expr.Let;
import dev.unbound.benchmarks.passes.Expr.Var;
import java.util.HashMap;
import java.util.Map;

/** Removes each {@code let x = y}, and uses {@code y} for {@code x}. */
final class CopyPropagation {
  private CopyPropagation() {}

  static Expr library(Expr term) {
    if (!(term instanceof Let let)) {
      return Terms.mapChildren(Expr.class, CopyPropagation::library, term);
    }
    var opened = let.scope().unbind();
    Name<Expr> name = opened.pattern().name();
    Expr value = library(opened.pattern().term());
    return value instanceof Var
        ? library(Terms.subst(name, value, opened.body()))
        : Expr.let(name, value, library(opened.body()));
  }

  static Plain byHand(Plain program) {
    return propagate(program, new HashMap<>());
  }

  private static Plain propagate(Plain term, Map<Symbol, Plain> copies) {
    if (term instanceof Plain.Var variable) {
      return copies.getOrDefault(variable.name(), term);
    }
    if (!(term instanceof Plain.Let let)) {
      return Plains.mapChildren(child -> propagate(child, copies), term);
    }
    Plain value = propagate(let.value(), copies);
    if (value instanceof Plain.Var) {
      copies.put(let.name(), value);
      return propagate(let.body(), copies);
    }
    return new Plain.Let(let.name(), value, propagate(let.body(), copies));
  }
}

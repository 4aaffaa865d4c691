package dev.unbound.benchmarks.passes;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.Lam;
import dev.unbound.benchmarks.passes.Expr.Let;
import dev.unbound.benchmarks.passes.Expr.LetRec;
import dev.unbound.benchmarks.passes.Expr.Lit;
import dev.unbound.benchmarks.passes.Expr.Var;
import java.util.ArrayList;
import java.util.List;

/** A-normal form: every operand is a variable or a literal, and no let is the value of a let. */
final class NormalForm {
  private NormalForm() {}

  static Expr library(Expr term) {
    List<Def> defs = new ArrayList<>();
    Expr result = operation(term, defs);
    return Expr.lets(defs, result);
  }

  static Plain byHand(Plain term) {
    List<Plain.Def> defs = new ArrayList<>();
    Plain result = operation(term, defs);
    return Plain.lets(defs, result);
  }

  private static Expr operation(Expr term, List<Def> defs) {
    if (term instanceof Let let) {
      var opened = let.scope().unbind();
      defs.add(Def.of(opened.pattern().name(), operation(opened.pattern().term(), defs)));
      return operation(opened.body(), defs);
    }
    return term instanceof Lam || term instanceof LetRec
        ? Terms.mapChildren(Expr.class, NormalForm::library, term)
        : Terms.mapChildren(Expr.class, child -> atom(child, defs), term);
  }

  private static Plain operation(Plain term, List<Plain.Def> defs) {
    if (term instanceof Plain.Let let) {
      defs.add(new Plain.Def(let.name(), operation(let.value(), defs)));
      return operation(let.body(), defs);
    }
    return term instanceof Plain.Lam || term instanceof Plain.LetRec
        ? Plains.mapChildren(NormalForm::byHand, term)
        : Plains.mapChildren(child -> atom(child, defs), term);
  }

  private static Expr atom(Expr term, List<Def> defs) {
    Expr value = operation(term, defs);
    if (value instanceof Var || value instanceof Lit) {
      return value;
    }
    Name<Expr> name = Expr.fresh("t");
    defs.add(Def.of(name, value));
    return new Var(name);
  }

  private static Plain atom(Plain term, List<Plain.Def> defs) {
    Plain value = operation(term, defs);
    if (value instanceof Plain.Var || value instanceof Plain.Lit) {
      return value;
    }
    Symbol name = Symbol.fresh();
    defs.add(new Plain.Def(name, value));
    return new Plain.Var(name);
  }
}

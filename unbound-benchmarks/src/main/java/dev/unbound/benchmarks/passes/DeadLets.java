package dev.unbound.benchmarks.passes;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.Let;
import dev.unbound.benchmarks.passes.Expr.Var;
import java.util.HashSet;
import java.util.Set;

/** Drops each let that is unused, or used only by dead ones. Every style gives the same result. */
final class DeadLets {
  private DeadLets() {}

  /** Asks whether the name occurs, once the body is done. */
  static Expr occursFree(Expr term) {
    if (!(term instanceof Let let)) {
      return Terms.mapChildren(Expr.class, DeadLets::occursFree, term);
    }
    var opened = let.scope().unbind();
    Def def = opened.pattern();
    Expr body = occursFree(opened.body());
    return Terms.occursFree(def.name(), body)
        ? Expr.let(def.name(), occursFree(def.term()), body)
        : body;
  }

  /** Asks the binder, bottom-up. */
  static Expr isConstant(Expr program) {
    return Terms.rewrite(
        Expr.class,
        e -> e instanceof Let let && let.scope().isConstant() ? let.scope().unbind().body() : e,
        program);
  }

  /** Collects the live names on the way. Opened names are unique, so one set serves. */
  static Expr liveSet(Expr program) {
    return sweep(program, new HashSet<>());
  }

  static Plain byHand(Plain program) {
    return sweep(program, new HashSet<>());
  }

  private static Expr sweep(Expr term, Set<Name<Expr>> live) {
    if (term instanceof Var variable) {
      live.add(variable.name());
      return term;
    }
    if (!(term instanceof Let let)) {
      return Terms.mapChildren(Expr.class, child -> sweep(child, live), term);
    }
    var opened = let.scope().unbind();
    Def def = opened.pattern();
    Expr body = sweep(opened.body(), live);
    return live.remove(def.name()) ? Expr.let(def.name(), sweep(def.term(), live), body) : body;
  }

  private static Plain sweep(Plain term, Set<Symbol> live) {
    if (term instanceof Plain.Var variable) {
      live.add(variable.name());
      return term;
    }
    if (!(term instanceof Plain.Let let)) {
      return Plains.mapChildren(child -> sweep(child, live), term);
    }
    Plain body = sweep(let.body(), live);
    return live.remove(let.name())
        ? new Plain.Let(let.name(), sweep(let.value(), live), body)
        : body;
  }
}

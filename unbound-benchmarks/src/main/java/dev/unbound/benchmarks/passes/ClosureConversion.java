package dev.unbound.benchmarks.passes;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.benchmarks.passes.Expr.App;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.Lam;
import dev.unbound.benchmarks.passes.Expr.Project;
import dev.unbound.benchmarks.passes.Expr.Tuple;
import dev.unbound.benchmarks.passes.Expr.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns each lambda into a pair of closed code and an environment. Going down, the code starts by
 * loading its free variables into lets. Going up, projections are substituted for them.
 */
final class ClosureConversion {
  private ClosureConversion() {}

  static Expr libraryDown(Expr term) {
    if (!(term instanceof Lam lam)) {
      return call(Terms.mapChildren(Expr.class, ClosureConversion::libraryDown, term));
    }
    Name<Expr> environment = Expr.fresh("env");
    List<Expr> captured = new ArrayList<>();
    List<Def> loads = new ArrayList<>();
    for (Name<Expr> name : Terms.freeNames(Expr.class, term)) {
      loads.add(Def.of(name, new Project(new Var(environment), captured.size())));
      captured.add(new Var(name));
    }
    var opened = lam.scope().unbind();
    Expr code = Expr.lambda(opened.pattern(), Expr.lets(loads, libraryDown(opened.body())));
    return closure(environment, code, captured);
  }

  static Plain byHandDown(Plain program) {
    return down(program, Map.of());
  }

  private static Plain down(Plain term, Map<Symbol, Plain> loaded) {
    if (term instanceof Plain.Var variable) {
      return loaded.getOrDefault(variable.name(), term);
    }
    if (!(term instanceof Plain.Lam lam)) {
      return call(Plains.mapChildren(child -> down(child, loaded), term));
    }
    Symbol environment = Symbol.fresh();
    List<Plain> captured = new ArrayList<>();
    List<Plain.Def> loads = new ArrayList<>();
    Map<Symbol, Plain> inner = new HashMap<>();
    for (Symbol name : Plains.free(term)) {
      Symbol local = Symbol.fresh();
      inner.put(name, new Plain.Var(local));
      loads.add(
          new Plain.Def(local, new Plain.Project(new Plain.Var(environment), captured.size())));
      captured.add(down(new Plain.Var(name), loaded));
    }
    Plain code = new Plain.Lam(lam.parameter(), Plain.lets(loads, down(lam.body(), inner)));
    return closure(environment, code, captured);
  }

  static Expr libraryUp(Expr program) {
    return Terms.rewrite(Expr.class, e -> e instanceof Lam ? close(e) : call(e), program);
  }

  static Plain byHandUp(Plain program) {
    return Plains.rewrite(e -> e instanceof Plain.Lam ? close(e) : call(e), program);
  }

  private static Expr close(Expr lambda) {
    Name<Expr> environment = Expr.fresh("env");
    List<Expr> captured = new ArrayList<>();
    Map<Name<Expr>, Expr> slots = new HashMap<>();
    for (Name<Expr> name : Terms.freeNames(Expr.class, lambda)) {
      slots.put(name, new Project(new Var(environment), captured.size()));
      captured.add(new Var(name));
    }
    return closure(environment, Terms.substAll(slots, lambda), captured);
  }

  private static Plain close(Plain lambda) {
    Symbol environment = Symbol.fresh();
    List<Plain> captured = new ArrayList<>();
    Map<Symbol, Plain> slots = new HashMap<>();
    for (Symbol name : Plains.free(lambda)) {
      slots.put(name, new Plain.Project(new Plain.Var(environment), captured.size()));
      captured.add(new Plain.Var(name));
    }
    return closure(environment, Plains.substitute(slots, lambda), captured);
  }

  private static Expr closure(Name<Expr> environment, Expr code, List<Expr> captured) {
    return new Tuple(List.of(Expr.lambda(environment, code), new Tuple(captured)));
  }

  private static Plain closure(Symbol environment, Plain code, List<Plain> captured) {
    return new Plain.Tuple(List.of(new Plain.Lam(environment, code), new Plain.Tuple(captured)));
  }

  /** Makes an application pass the environment to the code, and leaves any other node. */
  private static Expr call(Expr term) {
    if (!(term instanceof App app)) {
      return term;
    }
    Var closure = new Var(Expr.fresh("closure"));
    Expr code = new App(new Project(closure, 0), new Project(closure, 1));
    return Expr.let(closure.name(), app.function(), new App(code, app.argument()));
  }

  private static Plain call(Plain term) {
    if (!(term instanceof Plain.App app)) {
      return term;
    }
    Plain.Var closure = new Plain.Var(Symbol.fresh());
    Plain code = new Plain.App(new Plain.Project(closure, 0), new Plain.Project(closure, 1));
    return new Plain.Let(closure.name(), app.function(), new Plain.App(code, app.argument()));
  }
}

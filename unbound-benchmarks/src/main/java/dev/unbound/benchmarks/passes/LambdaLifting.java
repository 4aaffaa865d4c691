package dev.unbound.benchmarks.passes;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.benchmarks.passes.Expr.App;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.Lam;
import dev.unbound.benchmarks.passes.Expr.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Moves each lambda to one letrec around the program, with its free variables as further
 * parameters. A partial application takes its place.
 */
final class LambdaLifting {
  private LambdaLifting() {}

  static Expr libraryDown(Expr program) {
    List<Def> lifted = new ArrayList<>();
    Expr main = down(program, lifted);
    return Expr.letRec(lifted, main);
  }

  static Plain byHandDown(Plain program) {
    List<Plain.Def> lifted = new ArrayList<>();
    Plain main = down(program, Map.of(), lifted);
    return new Plain.LetRec(lifted, main);
  }

  private static Expr down(Expr term, List<Def> lifted) {
    if (!(term instanceof Lam)) {
      return Terms.mapChildren(Expr.class, child -> down(child, lifted), term);
    }
    Set<Name<Expr>> free = Terms.freeNames(Expr.class, term);
    Expr lambda = Terms.mapChildren(Expr.class, child -> down(child, lifted), term);
    return lift(Expr.fresh("f"), free, lambda, lifted);
  }

  private static Plain down(Plain term, Map<Symbol, Plain> passed, List<Plain.Def> lifted) {
    if (term instanceof Plain.Var variable) {
      return passed.getOrDefault(variable.name(), term);
    }
    if (!(term instanceof Plain.Lam)) {
      return Plains.mapChildren(child -> down(child, passed, lifted), term);
    }
    Plain call =
        lift(
            Symbol.fresh(),
            Plains.free(term),
            inner -> Plains.mapChildren(child -> down(child, inner, lifted), term),
            lifted);
    return passed.isEmpty() ? call : Plains.substitute(passed, call);
  }

  static Expr libraryUp(Expr program) {
    List<Def> lifted = new ArrayList<>();
    Set<Name<Expr>> globals = new HashSet<>();
    UnaryOperator<Expr> rule =
        term -> {
          if (!(term instanceof Lam)) {
            return term;
          }
          List<Name<Expr>> free = new ArrayList<>(Terms.freeNames(Expr.class, term));
          free.removeIf(globals::contains);
          Name<Expr> global = Expr.fresh("f");
          globals.add(global);
          return lift(global, free, term, lifted);
        };
    Expr main = Terms.rewrite(Expr.class, rule, program);
    return Expr.letRec(lifted, main);
  }

  static Plain byHandUp(Plain program) {
    List<Plain.Def> lifted = new ArrayList<>();
    Set<Symbol> globals = new HashSet<>();
    UnaryOperator<Plain> rule =
        term -> {
          if (!(term instanceof Plain.Lam)) {
            return term;
          }
          Set<Symbol> free = Plains.free(term);
          free.removeIf(globals::contains);
          Symbol global = Symbol.fresh();
          globals.add(global);
          return lift(global, free, passed -> Plains.substitute(passed, term), lifted);
        };
    Plain main = Plains.rewrite(rule, program);
    return new Plain.LetRec(lifted, main);
  }

  private static Expr lift(
      Name<Expr> global, Collection<Name<Expr>> free, Expr lambda, List<Def> lifted) {
    Expr code = lambda;
    Expr call = new Var(global);
    List<Name<Expr>> names = List.copyOf(free);
    for (int i = 0; i < names.size(); i++) {
      code = Expr.lambda(names.get(names.size() - 1 - i), code);
      call = new App(call, new Var(names.get(i)));
    }
    lifted.add(Def.of(global, code));
    return call;
  }

  /** The new parameters need symbols of their own, so the lambda is made from a renaming. */
  private static Plain lift(
      Symbol global,
      Set<Symbol> free,
      Function<Map<Symbol, Plain>, Plain> lambda,
      List<Plain.Def> lifted) {
    Plain call = new Plain.Var(global);
    Deque<Symbol> parameters = new ArrayDeque<>();
    Map<Symbol, Plain> renaming = new HashMap<>();
    for (Symbol name : free) {
      Symbol parameter = Symbol.fresh();
      parameters.push(parameter);
      renaming.put(name, new Plain.Var(parameter));
      call = new Plain.App(call, new Plain.Var(name));
    }
    Plain code = lambda.apply(renaming);
    for (Symbol parameter : parameters) {
      code = new Plain.Lam(parameter, code);
    }
    lifted.add(new Plain.Def(global, code));
    return call;
  }
}

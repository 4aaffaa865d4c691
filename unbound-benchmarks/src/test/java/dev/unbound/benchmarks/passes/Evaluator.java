package dev.unbound.benchmarks.passes;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.benchmarks.passes.Expr.Add;
import dev.unbound.benchmarks.passes.Expr.App;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.Lam;
import dev.unbound.benchmarks.passes.Expr.Let;
import dev.unbound.benchmarks.passes.Expr.LetRec;
import dev.unbound.benchmarks.passes.Expr.Lit;
import dev.unbound.benchmarks.passes.Expr.Project;
import dev.unbound.benchmarks.passes.Expr.Tuple;
import dev.unbound.benchmarks.passes.Expr.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Call by value. Every binder is opened with fresh names, so one map holds all the values. */
final class Evaluator {
  private final Map<Name<Expr>, Expr> values = new HashMap<>();

  private Evaluator() {}

  static Expr run(Expr program) {
    return new Evaluator().evaluate(program);
  }

  private Expr evaluate(Expr term) {
    if (term instanceof Var variable) {
      return requireNonNull(values.get(variable.name()), "unbound variable");
    } else if (term instanceof Add add) {
      return new Lit(((Lit) evaluate(add.left())).value() + ((Lit) evaluate(add.right())).value());
    } else if (term instanceof App app) {
      var function = ((Lam) evaluate(app.function())).scope().unbind();
      return define(List.of(Def.of(function.pattern(), app.argument())), function.body());
    } else if (term instanceof Tuple tuple) {
      return new Tuple(tuple.items().stream().map(this::evaluate).toList());
    } else if (term instanceof Project project) {
      return ((Tuple) evaluate(project.tuple())).items().get(project.index());
    } else if (term instanceof Let let) {
      var opened = let.scope().unbind();
      return define(List.of(opened.pattern()), opened.body());
    } else if (term instanceof LetRec group) {
      var opened = group.scope().unbind();
      return define(opened.pattern().pattern(), opened.body());
    }
    return term;
  }

  private Expr define(List<Def> defs, Expr body) {
    defs.forEach(def -> values.put(def.name(), evaluate(def.term())));
    return evaluate(body);
  }
}

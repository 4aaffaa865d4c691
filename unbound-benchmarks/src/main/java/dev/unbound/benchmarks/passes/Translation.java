package dev.unbound.benchmarks.passes;

import dev.unbound.Name;
import dev.unbound.benchmarks.passes.Expr.Add;
import dev.unbound.benchmarks.passes.Expr.App;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.Lit;
import dev.unbound.benchmarks.passes.Expr.Project;
import dev.unbound.benchmarks.passes.Expr.Tuple;
import dev.unbound.benchmarks.passes.Expr.Var;

/** From the twin to the library's syntax, built from the inside out as a parser would. */
final class Translation {
  private Translation() {}

  static Expr of(Plain term) {
    if (term instanceof Plain.Var variable) {
      return new Var(name(variable.name()));
    } else if (term instanceof Plain.Lit literal) {
      return new Lit(literal.value());
    } else if (term instanceof Plain.Let let) {
      return Expr.let(name(let.name()), of(let.value()), of(let.body()));
    } else if (term instanceof Plain.Add add) {
      return new Add(of(add.left()), of(add.right()));
    } else if (term instanceof Plain.App app) {
      return new App(of(app.function()), of(app.argument()));
    } else if (term instanceof Plain.Lam lam) {
      return Expr.lambda(name(lam.parameter()), of(lam.body()));
    } else if (term instanceof Plain.Project project) {
      return new Project(of(project.tuple()), project.index());
    } else if (term instanceof Plain.Tuple tuple) {
      return new Tuple(tuple.items().stream().map(Translation::of).toList());
    }
    Plain.LetRec group = (Plain.LetRec) term;
    return Expr.letRec(
        group.defs().stream().map(def -> Def.of(name(def.name()), of(def.value()))).toList(),
        of(group.body()));
  }

  private static Name<Expr> name(Symbol symbol) {
    return Name.of(Expr.class, "x" + symbol.id());
  }
}

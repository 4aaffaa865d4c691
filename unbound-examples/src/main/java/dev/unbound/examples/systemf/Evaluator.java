package dev.unbound.examples.systemf;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.systemf.Expr.Add;
import dev.unbound.examples.systemf.Expr.App;
import dev.unbound.examples.systemf.Expr.Lam;
import dev.unbound.examples.systemf.Expr.Let;
import dev.unbound.examples.systemf.Expr.Literal;
import dev.unbound.examples.systemf.Expr.TypeApp;
import dev.unbound.examples.systemf.Expr.TypeLam;
import dev.unbound.examples.systemf.Expr.Var;
import java.util.Map;

/**
 * Normalises in normal order, under binders too, so that Church encodings can be read. A step of
 * fuel is one node evaluated.
 */
final class Evaluator {
  private final Map<Name<Expr>, Expr> definitions;
  private final Fuel fuel;

  Evaluator(Map<Name<Expr>, Expr> definitions, Fuel fuel) {
    this.definitions = definitions;
    this.fuel = fuel;
  }

  Expr normalise(Expr term) {
    return normaliseParts(reduceHead(term));
  }

  /** Reduces to weak head normal form. */
  private Expr reduceHead(Expr start) {
    Expr term = start;
    while (true) {
      fuel.spend();
      if (term instanceof Var variable && definitions.containsKey(variable.name())) {
        term = definitions.get(variable.name());
      } else if (term instanceof Let let) {
        term = Terms.instantiate(let.scope(), let.value());
      } else if (term instanceof App app) {
        Expr function = reduceHead(app.function());
        if (!(function instanceof Lam lam)) {
          return new App(function, app.argument(), app.at());
        }
        term = Terms.instantiate(lam.scope(), app.argument());
      } else if (term instanceof TypeApp app) {
        Expr function = reduceHead(app.function());
        if (!(function instanceof TypeLam lam)) {
          return new TypeApp(function, app.argument(), app.at());
        }
        // The same call puts a type into a term: it reaches every annotation in the body.
        term = Terms.instantiate(lam.scope(), app.argument());
      } else if (term instanceof Add add) {
        Expr left = reduceHead(add.left());
        Expr right = reduceHead(add.right());
        return left instanceof Literal a && right instanceof Literal b
            ? new Literal(a.value().add(b.value()), add.at())
            : new Add(left, right, add.at());
      } else {
        return term;
      }
    }
  }

  /** Finishes a term that is in weak head normal form. */
  private Expr normaliseParts(Expr term) {
    if (term instanceof App app) {
      return new App(normaliseParts(app.function()), normalise(app.argument()), app.at());
    }
    // The operands of a sum or a type application have had their heads reduced. A body has not.
    boolean binds = term instanceof Lam || term instanceof TypeLam;
    return Terms.mapChildren(Expr.class, binds ? this::normalise : this::normaliseParts, term);
  }
}

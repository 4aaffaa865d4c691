package dev.unbound.examples.ml;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.ml.Expr.Local;
import dev.unbound.examples.ml.Expr.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Drops each definition that the result does not need, unless evaluating it could fail or not end.
 *
 * <p>A definition is visited only once something visited asks for it. So one pass also drops those
 * that only dead ones use, and recursive functions that only call each other.
 */
final class DeadBindings {
  // Opened names are fresh, so these serve all scopes.
  private final Map<Name<Expr>, Expr> waiting = new HashMap<>();
  private final Map<Name<Expr>, Def> needed = new HashMap<>();

  private DeadBindings() {}

  static Expr apply(Expr program) {
    return new DeadBindings().prune(program);
  }

  private Expr prune(Expr e) {
    if (e instanceof Var variable) {
      need(variable.name());
      return e;
    }
    if (!(e instanceof Local local)) {
      return Terms.mapChildren(Expr.class, this::prune, e);
    }
    Opened<List<Def>, Expr> opened = local.open();
    List<Def> all = opened.pattern();
    all.forEach(def -> waiting.put(def.name(), def.value()));
    for (Def def : all) {
      if (!Effects.isSafe(def.value())) {
        need(def.name());
      }
    }
    Expr body = prune(opened.body());
    List<Def> kept =
        all.stream().map(Def::name).filter(needed::containsKey).map(needed::get).toList();
    return kept.isEmpty() ? body : local.with(kept, body);
  }

  private void need(Name<Expr> name) {
    Expr value = waiting.remove(name);
    if (value != null) {
      needed.put(name, Def.of(name, prune(value)));
    }
  }
}

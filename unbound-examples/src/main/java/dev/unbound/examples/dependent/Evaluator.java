package dev.unbound.examples.dependent;

import com.google.common.collect.MapMaker;
import dev.unbound.Aligned;
import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.dependent.Expr.App;
import dev.unbound.examples.dependent.Expr.Lam;
import dev.unbound.examples.dependent.Expr.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reduces and compares well-typed expressions. A step of fuel is one node evaluated. */
final class Evaluator {
  private final Map<Name<Expr>, Expr> definitions;
  private final Fuel fuel;

  /**
   * By identity. An argument that was copied to many places has one normal form, which they share.
   */
  private final Map<Expr, Expr> normalForms = new MapMaker().weakKeys().makeMap();

  Evaluator(Map<Name<Expr>, Expr> definitions, Fuel fuel) {
    this.definitions = definitions;
    this.fuel = fuel;
  }

  /** Reduces to weak head normal form. */
  Expr reduceHead(Expr start) {
    Expr term = start;
    while (true) {
      fuel.spend();
      if (term instanceof App app) {
        Expr function = reduceHead(app.function());
        if (!(function instanceof Lam lam)) {
          return new App(function, app.arguments(), app.at());
        }
        term = Terms.instantiateAll(lam.scope(), app.arguments());
      } else if (term instanceof Var variable && definitions.containsKey(variable.name())) {
        term = definitions.get(variable.name());
      } else {
        return term;
      }
    }
  }

  Expr normalise(Expr term) {
    Expr normal = normalForms.get(term);
    if (normal == null) {
      normal = normaliseParts(reduceHead(term));
      if (!(term instanceof Var)) {
        normalForms.put(term, normal);
      }
    }
    return normal;
  }

  /** Finishes an expression that is in weak head normal form. */
  private Expr normaliseParts(Expr term) {
    if (term instanceof App app) {
      // Not a stream: that would put many more frames on the stack for each level of a deep term.
      List<Expr> arguments = new ArrayList<>();
      for (Expr argument : app.arguments()) {
        arguments.add(normalise(argument));
      }
      return new App(normaliseParts(app.function()), List.copyOf(arguments), app.at());
    }
    // This reaches the types in a telescope too, and binds it again.
    return Terms.mapChildren(Expr.class, this::normalise, term);
  }

  /** Whether the two have the same normal form. It stops at the first difference. */
  boolean convertible(Expr a, Expr b) {
    return (a instanceof Var && a.equals(b)) || convertibleParts(reduceHead(a), reduceHead(b));
  }

  private boolean convertibleParts(Expr a, Expr b) {
    List<Aligned<Expr>> parts = Terms.align(Expr.class, a, b).orElse(null);
    if (parts == null) {
      return false;
    }
    boolean all = true;
    for (int i = 0; all && i < parts.size(); i++) {
      Aligned<Expr> part = parts.get(i);
      boolean reduced = i == 0 && a instanceof App;
      all =
          reduced
              ? convertibleParts(part.left(), part.right())
              : convertible(part.left(), part.right());
    }
    return all;
  }
}

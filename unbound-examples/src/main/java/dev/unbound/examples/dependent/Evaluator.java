package dev.unbound.examples.dependent;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.dependent.Expr.App;
import dev.unbound.examples.dependent.Expr.Lam;
import dev.unbound.examples.dependent.Expr.Pi;
import dev.unbound.examples.dependent.Expr.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** Reduces and compares well-typed expressions. A step of fuel is one node evaluated. */
final class Evaluator {
  private final Map<Name<Expr>, Expr> definitions;
  private final Fuel fuel;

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
    return normaliseParts(reduceHead(term));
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
    if (term instanceof Lam lam) {
      return new Lam(normaliseUnder(lam.scope()), lam.at());
    }
    return term instanceof Pi pi ? new Pi(normaliseUnder(pi.scope()), pi.at()) : term;
  }

  private Bind<Telescope<Parameter>, Expr> normaliseUnder(Bind<Telescope<Parameter>, Expr> scope) {
    Opened<Telescope<Parameter>, Expr> opened = scope.unbind();
    List<Parameter> parameters =
        opened.pattern().entries().stream()
            .map(p -> new Parameter(p.name(), new Embed<>(normalise(p.type()))))
            .toList();
    return Bind.of(new Telescope<>(parameters), normalise(opened.body()));
  }

  /** Whether the two have the same normal form. It stops at the first difference. */
  boolean convertible(Expr a, Expr b) {
    return (a instanceof Var && a.equals(b)) || convertibleParts(reduceHead(a), reduceHead(b));
  }

  private boolean convertibleParts(Expr a, Expr b) {
    if (a instanceof App f && b instanceof App g) {
      return convertibleParts(f.function(), g.function())
          && pairwise(f.arguments(), g.arguments(), this::convertible);
    }
    if (a instanceof Lam f && b instanceof Lam g) {
      return convertibleUnder(f.scope(), g.scope());
    }
    if (a instanceof Pi f && b instanceof Pi g) {
      return convertibleUnder(f.scope(), g.scope());
    }
    return a.equals(b);
  }

  private boolean convertibleUnder(
      Bind<Telescope<Parameter>, Expr> a, Bind<Telescope<Parameter>, Expr> b) {
    // Both sides get the same fresh names. There are none if the telescopes differ in length.
    var both = Bind.unbind2(a, b).orElse(null);
    return both != null
        && convertibleParameters(both.first().pattern(), both.second().pattern())
        && convertible(both.first().body(), both.second().body());
  }

  private boolean convertibleParameters(Telescope<Parameter> a, Telescope<Parameter> b) {
    return pairwise(a.entries(), b.entries(), (p, q) -> convertible(p.type(), q.type()));
  }

  private static <T> boolean pairwise(List<T> a, List<T> b, BiPredicate<T, T> test) {
    boolean all = a.size() == b.size();
    for (int i = 0; all && i < a.size(); i++) {
      all = test.test(a.get(i), b.get(i));
    }
    return all;
  }
}

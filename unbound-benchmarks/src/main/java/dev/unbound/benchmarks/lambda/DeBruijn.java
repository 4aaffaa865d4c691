package dev.unbound.benchmarks.lambda;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.examples.lambda.Expr;
import java.util.HashMap;
import java.util.Map;

/** De Bruijn indices with shifting. Unchanged subterms are shared, and no shift is by zero. */
public sealed interface DeBruijn {
  record Var(int index) implements DeBruijn {}

  record Lam(DeBruijn body) implements DeBruijn {}

  record App(DeBruijn function, DeBruijn argument) implements DeBruijn {}

  /** Converts a closed term. */
  static DeBruijn of(Expr term) {
    return of(term, new HashMap<>());
  }

  private static DeBruijn of(Expr term, Map<Name<Expr>, Integer> levels) {
    if (term instanceof Expr.App app) {
      return new App(of(app.function(), levels), of(app.argument(), levels));
    }
    if (term instanceof Expr.Lam lam) {
      Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
      levels.put(opened.pattern(), levels.size());
      DeBruijn body = of(opened.body(), levels);
      levels.remove(opened.pattern());
      return new Lam(body);
    }
    Name<Expr> name = ((Expr.Var) term).name();
    return new Var(levels.size() - 1 - requireNonNull(levels.get(name), name + " is free"));
  }

  static DeBruijn normalise(DeBruijn term) {
    DeBruijn head = weakHead(term);
    return head instanceof Lam lam ? new Lam(normalise(lam.body)) : arguments(head);
  }

  private static DeBruijn arguments(DeBruijn neutral) {
    return neutral instanceof App app
        ? new App(arguments(app.function), normalise(app.argument))
        : neutral;
  }

  private static DeBruijn weakHead(DeBruijn start) {
    DeBruijn term = start;
    while (term instanceof App app) {
      DeBruijn function = weakHead(app.function);
      if (!(function instanceof Lam lam)) {
        return new App(function, app.argument);
      }
      term = instantiate(lam.body, 0, app.argument);
    }
    return term;
  }

  private static DeBruijn instantiate(DeBruijn term, int depth, DeBruijn value) {
    if (term instanceof App app) {
      return app(
          app, instantiate(app.function, depth, value), instantiate(app.argument, depth, value));
    }
    if (term instanceof Lam lam) {
      return lam(lam, instantiate(lam.body, depth + 1, value));
    }
    int index = ((Var) term).index;
    if (index == depth) {
      return depth == 0 ? value : shift(value, 0, depth);
    }
    return index > depth ? new Var(index - 1) : term;
  }

  private static DeBruijn shift(DeBruijn term, int depth, int by) {
    if (term instanceof App app) {
      return app(app, shift(app.function, depth, by), shift(app.argument, depth, by));
    }
    if (term instanceof Lam lam) {
      return lam(lam, shift(lam.body, depth + 1, by));
    }
    int index = ((Var) term).index;
    return index >= depth ? new Var(index + by) : term;
  }

  private static App app(App old, DeBruijn function, DeBruijn argument) {
    return function == old.function && argument == old.argument ? old : new App(function, argument);
  }

  private static Lam lam(Lam old, DeBruijn body) {
    return body == old.body ? old : new Lam(body);
  }
}

package dev.unbound.benchmarks.lambda;

/**
 * The eager representation of Binders Unbound: opening and closing walk the whole body. Beta
 * reduction opens with the argument in one walk, and unchanged subterms are shared.
 */
public sealed interface LocallyNameless {
  record Bound(int index) implements LocallyNameless {}

  record Free(int name) implements LocallyNameless {}

  record Lam(LocallyNameless body) implements LocallyNameless {}

  record App(LocallyNameless function, LocallyNameless argument) implements LocallyNameless {}

  static LocallyNameless of(DeBruijn term) {
    if (term instanceof DeBruijn.App app) {
      return new App(of(app.function()), of(app.argument()));
    }
    return term instanceof DeBruijn.Lam lam
        ? new Lam(of(lam.body()))
        : new Bound(((DeBruijn.Var) term).index());
  }

  static LocallyNameless normalise(LocallyNameless term) {
    return normal(term, 0);
  }

  /** Opens every binder and closes it again. The names from {@code fresh} up must be unused. */
  static LocallyNameless rebuild(LocallyNameless term, int fresh) {
    if (term instanceof Lam lam) {
      return new Lam(close(rebuild(open(lam.body, 0, new Free(fresh)), fresh + 1), 0, fresh));
    }
    return term instanceof App app
        ? new App(rebuild(app.function, fresh), rebuild(app.argument, fresh))
        : term;
  }

  private static LocallyNameless normal(LocallyNameless term, int fresh) {
    LocallyNameless head = weakHead(term);
    return head instanceof Lam lam
        ? new Lam(close(normal(open(lam.body, 0, new Free(fresh)), fresh + 1), 0, fresh))
        : arguments(head, fresh);
  }

  private static LocallyNameless arguments(LocallyNameless neutral, int fresh) {
    return neutral instanceof App app
        ? new App(arguments(app.function, fresh), normal(app.argument, fresh))
        : neutral;
  }

  private static LocallyNameless weakHead(LocallyNameless start) {
    LocallyNameless term = start;
    while (term instanceof App app) {
      LocallyNameless function = weakHead(app.function);
      if (!(function instanceof Lam lam)) {
        return new App(function, app.argument);
      }
      term = open(lam.body, 0, app.argument);
    }
    return term;
  }

  private static LocallyNameless open(LocallyNameless term, int depth, LocallyNameless value) {
    if (term instanceof App app) {
      return app(app, open(app.function, depth, value), open(app.argument, depth, value));
    }
    if (term instanceof Lam lam) {
      return lam(lam, open(lam.body, depth + 1, value));
    }
    return term instanceof Bound bound && bound.index == depth ? value : term;
  }

  private static LocallyNameless close(LocallyNameless term, int depth, int name) {
    if (term instanceof App app) {
      return app(app, close(app.function, depth, name), close(app.argument, depth, name));
    }
    if (term instanceof Lam lam) {
      return lam(lam, close(lam.body, depth + 1, name));
    }
    return term instanceof Free free && free.name == name ? new Bound(depth) : term;
  }

  private static App app(App old, LocallyNameless function, LocallyNameless argument) {
    return function == old.function && argument == old.argument ? old : new App(function, argument);
  }

  private static Lam lam(Lam old, LocallyNameless body) {
    return body == old.body ? old : new Lam(body);
  }
}

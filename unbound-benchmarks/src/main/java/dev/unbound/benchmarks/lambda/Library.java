package dev.unbound.benchmarks.lambda;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.lambda.Expr;
import dev.unbound.examples.lambda.Expr.App;
import dev.unbound.examples.lambda.Expr.Lam;

/** Normal order with the library, in its two idioms. The baselines have the same shape. */
public enum Library {
  INSTANTIATE {
    @Override
    Expr weakHead(Expr start) {
      Expr term = start;
      while (term instanceof App app) {
        Expr function = weakHead(app.function());
        if (!(function instanceof Lam lam)) {
          return new App(function, app.argument());
        }
        term = Terms.instantiate(lam.scope(), app.argument());
      }
      return term;
    }
  },

  /** As Binders Unbound writes it. */
  UNBIND_THEN_SUBST {
    @Override
    Expr weakHead(Expr start) {
      Expr term = start;
      while (term instanceof App app) {
        Expr function = weakHead(app.function());
        if (!(function instanceof Lam lam)) {
          return new App(function, app.argument());
        }
        Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
        term = Terms.subst(opened.pattern(), app.argument(), opened.body());
      }
      return term;
    }
  };

  abstract Expr weakHead(Expr term);

  /** The normal form, with nothing left put off. */
  public Expr normalise(Expr term) {
    return settled(normal(term));
  }

  /** Settles every binder of a term, as finding its free names does. */
  public static <T> T settled(T term) {
    Terms.freeNames(term);
    return term;
  }

  private Expr normal(Expr term) {
    Expr head = weakHead(term);
    if (head instanceof Lam lam) {
      Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
      return new Lam(Bind.of(opened.pattern(), normal(opened.body())));
    }
    return arguments(head);
  }

  private Expr arguments(Expr neutral) {
    return neutral instanceof App app
        ? new App(arguments(app.function()), normal(app.argument()))
        : neutral;
  }
}

package dev.unbound.examples.ml;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.ml.Expr.App;
import dev.unbound.examples.ml.Expr.Lam;
import dev.unbound.examples.ml.Expr.Let;
import dev.unbound.examples.ml.Expr.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Puts variables, constants and small functions where they are used, and reduces known calls. */
final class Inlining {
  /** The most nodes in a value that is copied. */
  private static final int SMALL = 24;

  /** One for each node of the program: reducing a call can uncover others, almost without end. */
  private long callsLeft;

  private Inlining(long callsLeft) {
    this.callsLeft = callsLeft;
  }

  static Expr apply(Expr program) {
    return new Inlining(Terms.subterms(Expr.class, program).count()).inline(program);
  }

  private Expr inline(Expr e) {
    if (e instanceof Let let) {
      return definitions(let);
    }
    return e instanceof App
        ? call(e, new ArrayDeque<>())
        : Terms.mapChildren(Expr.class, this::inline, e);
  }

  private Expr definitions(Let let) {
    List<Def> kept = new ArrayList<>();
    List<Expr> replacements = new ArrayList<>();
    for (Def def : let.scope().freshPattern()) {
      Expr value = inline(def.value());
      if (isWorthCopying(def.value(), value)) {
        replacements.add(value);
      } else {
        kept.add(Def.of(def.name(), value));
        replacements.add(new Var(def.name(), value.at()));
      }
    }
    Expr body = inline(Terms.instantiateAll(let.scope(), replacements));
    return kept.isEmpty() ? body : let.with(kept, body);
  }

  /** Inlines in a function and the calls that wait for it, of which the innermost is first. */
  private Expr call(Expr function, Deque<App> calls) {
    if (function instanceof App app) {
      calls.push(app);
      return call(app.function(), calls);
    }
    if (function instanceof Lam lam && !calls.isEmpty() && callsLeft > 0) {
      callsLeft--;
      Expr original = calls.pop().argument();
      Expr argument = inline(original);
      if (isWorthCopying(original, argument)) {
        return call(Terms.instantiate(lam.scope(), argument), calls);
      }
      // The let evaluates the argument once, and before the body, as the call did.
      Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
      return Def.of(opened.pattern(), argument).in(call(opened.body(), calls));
    }
    Expr result = inline(function);
    for (App app : calls) {
      result = new App(result, inline(app.argument()), app.at());
    }
    return result;
  }

  /** The original is measured first because opening a large, newly made binder is not cheap. */
  private static boolean isWorthCopying(Expr original, Expr value) {
    if (Effects.isAtom(value)) {
      return true;
    }
    return isSmall(original)
        && isSmall(value)
        && (value instanceof Lam || (Effects.isSafe(value) && Terms.freeNames(value).isEmpty()));
  }

  private static boolean isSmall(Expr e) {
    return Terms.subterms(Expr.class, e).limit(SMALL + 1).count() <= SMALL;
  }
}

package dev.unbound;

import static dev.unbound.Build.ONE;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.lams;
import static dev.unbound.Build.name;
import static dev.unbound.Build.names;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;

import dev.unbound.internal.binder.Binders;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Long reductions that keep only their current term, which stays small. Each round binds the last
 * round's result and then drops it, so an environment that keeps dead values fills the heap.
 */
final class Reductions {
  private static final Name<Expr> DEAD = name("dead");

  /** Bytes that each round's result holds. Half of the rounds would fill 64 MB. */
  private static final int BALLAST = 64 * 1024;

  private static final int ROUNDS = 2_000;

  private Reductions() {}

  public static void main(String[] arguments) {
    List<Name<Expr>> many = names(140);
    List<Name<Expr>> before = many.subList(0, 70);
    List<Name<Expr>> after = many.subList(70, 140);
    Expr result = lam(Z, v(X));
    for (boolean byUnbinding : new boolean[] {false, true}) {
      reduce("dead behind live", lams(List.of(DEAD, X), result), byUnbinding);
      reduce("live behind dead", lams(List.of(X, DEAD), result), byUnbinding);
      reduce(
          "used and then dead", lams(List.of(X, DEAD), app(lam(Y, result), v(DEAD))), byUnbinding);
      reduce("one pattern", match(List.of(DEAD, X, Y), result), byUnbinding);
      reduce("seventy lets", lams(List.of(X, DEAD), lams(after, result)), byUnbinding);
      Expr wide = lam(Z, app(v(X), uses(before)));
      reduce("wide", lam(X, match(before, lam(DEAD, match(after, wide)))), byUnbinding);
    }
  }

  private static Expr match(List<Name<Expr>> names, Expr body) {
    return new Expr.Match(
        Bind.of(new Pat.Many(names.stream().<Pat>map(Pat.Binder::new).toList()), body));
  }

  /** Reduces the binders of the program down to the last, called z, again and again. */
  private static void reduce(String title, Expr program, boolean byUnbinding) {
    Expr current = ONE;
    for (int round = 0; round < ROUNDS; round++) {
      Expr term = program;
      while (!(term instanceof Expr.Lam last && Binders.names(last.scope())[0].equals(Z))) {
        term = term instanceof Expr.App app ? app.function() : step(term, current, byUnbinding);
      }
      current = term;
    }
    System.out.println(title + ": " + Terms.freeNames(current).size() + " free");
  }

  private static Expr step(Expr term, Expr previous, boolean byUnbinding) {
    Bind<?, Expr> bind = Bridge.bindOf(term);
    List<Expr> values = new ArrayList<>();
    for (Name<?> binder : Binders.names(bind)) {
      values.add(binder.equals(DEAD) ? previous : binder.equals(X) ? ballast() : ONE);
    }
    if (!byUnbinding) {
      return Terms.instantiateAll(bind, values);
    }
    Opened<?, Expr> opened = bind.unbind();
    Map<Name<?>, Expr> byName = new HashMap<>();
    Patterns.binders(opened.pattern()).forEach(name -> byName.put(name, values.get(byName.size())));
    return Terms.substAll(byName, opened.body());
  }

  /** One node, so that it costs memory but no time. */
  private static Expr ballast() {
    return new Expr.Text("x".repeat(BALLAST));
  }
}

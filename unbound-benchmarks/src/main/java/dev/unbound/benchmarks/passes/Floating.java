package dev.unbound.benchmarks.passes;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.Lam;
import dev.unbound.benchmarks.passes.Expr.Let;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Moves out of each lambda those of its leading lets that do not depend on its parameter. */
final class Floating {
  private Floating() {}

  static Expr library(Expr program) {
    return Terms.rewrite(Expr.class, e -> e instanceof Lam lam ? floatFrom(lam) : e, program);
  }

  static Plain byHand(Plain program) {
    return Plains.rewrite(e -> e instanceof Plain.Lam lam ? floatFrom(lam) : e, program);
  }

  private static Expr floatFrom(Lam lam) {
    var function = lam.scope().unbind();
    Set<Name<Expr>> varying = new HashSet<>(Set.of(function.pattern()));
    List<Def> outside = new ArrayList<>();
    List<Def> inside = new ArrayList<>();
    Expr body = function.body();
    while (body instanceof Let let) {
      var opened = let.scope().unbind();
      Def def = opened.pattern();
      if (Collections.disjoint(varying, Terms.freeNames(Expr.class, def.term()))) {
        outside.add(def);
      } else {
        inside.add(def);
        varying.add(def.name());
      }
      body = opened.body();
    }
    return Expr.lets(outside, Expr.lambda(function.pattern(), Expr.lets(inside, body)));
  }

  private static Plain floatFrom(Plain.Lam lam) {
    Set<Symbol> varying = new HashSet<>(Set.of(lam.parameter()));
    List<Plain.Def> outside = new ArrayList<>();
    List<Plain.Def> inside = new ArrayList<>();
    Plain body = lam.body();
    while (body instanceof Plain.Let let) {
      Plain.Def def = new Plain.Def(let.name(), let.value());
      if (Collections.disjoint(varying, Plains.free(def.value()))) {
        outside.add(def);
      } else {
        inside.add(def);
        varying.add(def.name());
      }
      body = let.body();
    }
    return Plain.lets(outside, new Plain.Lam(lam.parameter(), Plain.lets(inside, body)));
  }
}

package dev.unbound.benchmarks.passes;

import dev.unbound.Terms;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.LetRec;
import java.util.List;

/** Splits each letrec into a nest of the smallest ones possible, and of lets where they will do. */
final class Splitting {
  private Splitting() {}

  static Expr library(Expr program) {
    return Terms.rewrite(Expr.class, e -> e instanceof LetRec group ? split(group) : e, program);
  }

  static Plain byHand(Plain program) {
    return Plains.rewrite(e -> e instanceof Plain.LetRec group ? split(group) : e, program);
  }

  private static Expr split(LetRec group) {
    var opened = group.scope().unbind();
    List<Def> defs = opened.pattern().pattern();
    Expr body = opened.body();
    for (var part : Components.of(defs, Def::name, d -> Terms.freeNames(Expr.class, d.term()))) {
      body = part.recursive() ? Expr.letRec(part.members(), body) : Expr.lets(part.members(), body);
    }
    return body;
  }

  private static Plain split(Plain.LetRec group) {
    Plain body = group.body();
    for (var part : Components.of(group.defs(), Plain.Def::name, d -> Plains.free(d.value()))) {
      List<Plain.Def> members = part.members();
      body = part.recursive() ? new Plain.LetRec(members, body) : Plain.lets(members, body);
    }
    return body;
  }
}

package dev.unbound.examples.ml;

import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.ml.Expr.LetStar;
import java.util.List;

/** Turns each {@code let*} into nested lets, which can be instantiated one name at a time. */
final class Expansion {
  private Expansion() {}

  static Expr apply(Expr e) {
    if (!(e instanceof LetStar sequence)) {
      return Terms.mapChildren(Expr.class, Expansion::apply, e);
    }
    Opened<List<Def>, Expr> opened = sequence.open();
    Expr result = apply(opened.body());
    for (int i = opened.pattern().size() - 1; i >= 0; i--) {
      Def def = opened.pattern().get(i);
      result = Def.of(def.name(), apply(def.value())).in(result);
    }
    return result;
  }
}

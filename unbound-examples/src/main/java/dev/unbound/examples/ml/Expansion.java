package dev.unbound.examples.ml;

import com.google.common.collect.Lists;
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
    for (Def def : Lists.reverse(opened.pattern())) {
      result = Def.of(def.name(), apply(def.value())).in(result);
    }
    return result;
  }
}

package dev.unbound.benchmarks.passes;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Rec;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import java.util.List;

/** The language, declared with the library. */
@Syntax
sealed interface Expr {
  @Variable
  record Var(Name<Expr> name) implements Expr {}

  record Lit(int value) implements Expr {}

  record App(Expr function, Expr argument) implements Expr {}

  record Add(Expr left, Expr right) implements Expr {}

  record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}

  record Tuple(List<Expr> items) implements Expr {}

  record Project(Expr tuple, int index) implements Expr {}

  record Let(Bind<Def, Expr> scope) implements Expr {}

  record LetRec(Bind<Rec<List<Def>>, Expr> scope) implements Expr {}

  @Syntax
  record Def(Name<Expr> name, Embed<Expr> value) {
    static Def of(Name<Expr> name, Expr term) {
      return new Def(name, new Embed<>(term));
    }

    Expr term() {
      return value.term();
    }
  }

  static Name<Expr> fresh(String text) {
    return Name.fresh(Expr.class, text);
  }

  static Expr lambda(Name<Expr> parameter, Expr body) {
    return new Lam(Bind.of(parameter, body));
  }

  static Expr let(Def def, Expr body) {
    return new Let(Bind.of(def, body));
  }

  static Expr let(Name<Expr> name, Expr value, Expr body) {
    return let(Def.of(name, value), body);
  }

  /** Nested lets, the first outermost. */
  static Expr lets(List<Def> defs, Expr body) {
    Expr result = body;
    for (int i = defs.size() - 1; i >= 0; i--) {
      result = let(defs.get(i), result);
    }
    return result;
  }

  static Expr letRec(List<Def> defs, Expr body) {
    return new LetRec(Bind.of(new Rec<>(defs), body));
  }
}

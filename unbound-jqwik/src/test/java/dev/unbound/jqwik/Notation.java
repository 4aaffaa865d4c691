package dev.unbound.jqwik;

import com.google.common.base.Splitter;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.Opened;
import dev.unbound.jqwik.Expr.App;
import dev.unbound.jqwik.Expr.Lam;
import dev.unbound.jqwik.Expr.Lit;
import dev.unbound.jqwik.Expr.Var;
import java.util.Iterator;
import java.util.function.BiFunction;

/** A printer and a parser for the variables, literals, lambdas and applications, in prefix form. */
final class Notation {
  static final SyntaxArbitrary<Expr> TERMS =
      SyntaxArbitraries.of(Expr.class)
          .withWeight(Expr.class, 0)
          .withWeight(Var.class, 1)
          .withWeight(Lit.class, 1)
          .withWeight(Lam.class, 1)
          .withWeight(App.class, 1);

  private Notation() {}

  static String print(Expr e, BiFunction<NameScope, Name<?>, String> spell) {
    return print(e, NameScope.of(e), spell);
  }

  private static String print(
      Expr e, NameScope scope, BiFunction<NameScope, Name<?>, String> spell) {
    if (e instanceof Lam lam) {
      Opened<Name<Expr>, Expr> o = lam.scope().unbind();
      NameScope inner = scope.enter(o.pattern());
      return "\\ " + spell.apply(inner, o.pattern()) + " " + print(o.body(), inner, spell);
    }
    if (e instanceof App app) {
      return "@ " + print(app.function(), scope, spell) + " " + print(app.argument(), scope, spell);
    }
    return e instanceof Var v ? spell.apply(scope, v.name()) : "# " + ((Lit) e).value();
  }

  static Expr parse(String text) {
    return parse(Splitter.on(' ').split(text).iterator());
  }

  private static Expr parse(Iterator<String> words) {
    String word = words.next();
    return switch (word) {
      case "\\" -> new Lam(Bind.of(Name.of(Expr.class, words.next()), parse(words)));
      case "@" -> new App(parse(words), parse(words));
      case "#" -> new Lit(Integer.parseInt(words.next()));
      default -> new Var(Name.of(Expr.class, word));
    };
  }
}

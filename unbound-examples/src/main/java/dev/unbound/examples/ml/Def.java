package dev.unbound.examples.ml;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.examples.ml.Expr.Let;
import java.util.List;

/** {@code name = value}, as a pattern: it binds the name, and only carries the value. */
@Syntax
public record Def(Name<Expr> name, Embed<Expr> embedded) {
  static Def of(Name<Expr> name, Expr value) {
    return new Def(name, new Embed<>(value));
  }

  Expr value() {
    return embedded.term();
  }

  /** {@code let name = value in body} */
  Expr in(Expr body) {
    return new Let(Bind.of(List.of(this), body), value().at());
  }
}

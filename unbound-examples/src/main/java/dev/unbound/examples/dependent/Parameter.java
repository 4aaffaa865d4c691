package dev.unbound.examples.dependent;

import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Syntax;

/** An entry of a telescope: it binds {@code name}, and its type may use the entries before it. */
@Syntax
record Parameter(Name<Expr> name, Embed<Expr> annotation) {
  /** The text of a name that nothing uses. It is not an identifier, so no source can use it. */
  private static final String UNUSED = "_";

  static Parameter anonymous(Expr type) {
    return new Parameter(Name.fresh(Expr.class, UNUSED), new Embed<>(type));
  }

  boolean isAnonymous() {
    return name.text().equals(UNUSED);
  }

  Expr type() {
    return annotation.term();
  }
}

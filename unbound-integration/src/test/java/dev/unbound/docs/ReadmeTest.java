package dev.unbound.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import dev.unbound.docs.ReadmeTest.Expr.App;
import dev.unbound.docs.ReadmeTest.Expr.Lam;
import dev.unbound.docs.ReadmeTest.Expr.Var;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The example in the README and in the core's package Javadoc. */
class ReadmeTest {
  @Syntax
  sealed interface Expr {
    @Variable
    record Var(Name<Expr> name) implements Expr {}

    record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}

    record App(Expr function, Expr argument) implements Expr {}
  }

  static Expr weakHead(Expr term) {
    if (term instanceof App app && weakHead(app.function()) instanceof Lam lam) {
      return weakHead(Terms.instantiate(lam.scope(), app.argument()));
    }
    return term;
  }

  @Test
  void example() {
    Name<Expr> x = Name.of(Expr.class, "x");
    Name<Expr> y = Name.of(Expr.class, "y");
    Lam identity = new Lam(Bind.of(x, new Var(x)));

    boolean same = identity.equals(new Lam(Bind.of(y, new Var(y)))); // true
    Opened<Name<Expr>, Expr> opened = identity.scope().unbind(); // a fresh name and the body
    Expr reduced = Terms.instantiate(identity.scope(), new Var(y)); // beta reduction: y

    assertTrue(same);
    assertEquals(Set.of(opened.pattern()), Terms.freeNames(opened.body()));
    assertEquals(new Var(y), reduced);
    assertEquals(new Var(y), weakHead(new App(identity, new Var(y))));
  }
}

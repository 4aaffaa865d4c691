package dev.unbound.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.docs.Expr.App;
import dev.unbound.docs.Expr.Lam;
import dev.unbound.docs.Expr.Located;
import dev.unbound.docs.Expr.Meta;
import dev.unbound.docs.Expr.Position;
import dev.unbound.docs.Expr.Var;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pcollections.ConsPStack;

/** The recipes of docs/how-to.md. */
class HowToTest {
  private final Name<Expr> x = Name.of(Expr.class, "x");

  static Expr variable(String text) {
    return new Var(Name.of(Expr.class, text));
  }

  static Expr lambda(String text, Expr body) {
    return new Lam(Bind.of(Name.of(Expr.class, text), body));
  }

  static Expr withoutPositions(Expr term) {
    return Terms.rewrite(Expr.class, e -> e instanceof Located l ? l.term() : e, term);
  }

  static Expr solve(Map<Name<Meta>, Expr> solutions, Expr term) {
    return Terms.rewrite(
        Expr.class, e -> e instanceof Meta m ? solutions.getOrDefault(m.name(), e) : e, term);
  }

  @Test
  void parse() {
    assertEquals(lambda("a", lambda("b", variable("b"))), lambda("x", lambda("x", variable("x"))));
  }

  @Test
  void print() {
    Lam term = new Lam(Bind.of(x.fresh(), new Var(x)));
    NameScope scope =
        NameScope.of(term)
            .reserving(List.of("let", "in"))
            .renamingWith((text, n) -> text + "'".repeat(n));
    Opened<Name<Expr>, Expr> opened = term.scope().unbind();
    NameScope inner = scope.enter(opened.pattern());
    String binder = inner.spell(opened.pattern());
    assertEquals("x'", binder);
  }

  @Test
  void positions() {
    Expr here = new Located(new Ignore<>(new Position(1, 1)), new Var(x));
    Expr there = new Located(new Ignore<>(new Position(7, 3)), new Var(x));
    assertEquals(here, there);
    assertNotEquals(lambda("x", here), lambda("y", variable("y")));
    assertEquals(withoutPositions(lambda("x", here)), lambda("y", variable("y")));
  }

  @Test
  void metavariables() {
    Name<Meta> hole = Name.fresh(Meta.class, "m");
    Expr term = lambda("x", new App(new Meta(hole), new Var(x)));
    assertEquals(Set.of(hole), Terms.freeNames(Meta.class, term));
    assertEquals(
        lambda("y", new App(new Var(x), variable("y"))), solve(Map.of(hole, new Var(x)), term));
  }

  @Test
  void thirdPartyContainer() {
    Expr tuple = new Expr.Tuple(ConsPStack.singleton(new Var(x)));
    assertEquals(
        new Expr.Tuple(ConsPStack.singleton(variable("y"))), Terms.subst(x, variable("y"), tuple));
  }
}

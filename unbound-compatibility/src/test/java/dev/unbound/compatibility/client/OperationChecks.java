package dev.unbound.compatibility.client;

import static dev.unbound.compatibility.client.Notation.ONE;
import static dev.unbound.compatibility.client.Notation.X;
import static dev.unbound.compatibility.client.Notation.Y;
import static dev.unbound.compatibility.client.Notation.Z;
import static dev.unbound.compatibility.client.Notation.call;
import static dev.unbound.compatibility.client.Notation.def;
import static dev.unbound.compatibility.client.Notation.fun;
import static dev.unbound.compatibility.client.Notation.use;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.Patterns;
import dev.unbound.Permutation;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.compatibility.client.Expr.Def;
import dev.unbound.compatibility.client.Expr.Fun;
import dev.unbound.compatibility.client.Expr.Jump;
import dev.unbound.compatibility.client.Expr.Lit;
import dev.unbound.compatibility.client.Expr.Var;
import dev.unbound.compatibility.library.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Calls the core's public methods, so that each is linked and gives a known answer. */
class OperationChecks {
  private final Bind<Name<Expr>, Expr> scope = Bind.of(X, call(use(X), use(Y)));
  private final Expr term = call(new Fun(scope), use(Z), ONE);

  @Test
  void names() {
    Name<Expr> fresh = Name.fresh(Expr.class, "x");
    assertNotEquals(fresh, fresh.fresh());
    assertEquals("x", fresh.text());
    assertEquals(Expr.class, fresh.sort());
    assertTrue(X.compareTo(fresh) < 0);
    assertEquals(Optional.of(X), X.as(Expr.class));
    assertEquals(Optional.empty(), X.as(Type.class));
  }

  @Test
  void opening() {
    Opened<Name<Expr>, Expr> opened = scope.unbind();
    assertEquals(call(use(opened.pattern()), use(Y)), opened.body());
    assertEquals(call(use(Z), use(Y)), scope.unbindAs(List.of(Z)).body());
    assertThrows(IllegalArgumentException.class, () -> scope.unbindAs(List.of(Y)));
    var both = Bind.unbind2(scope, Bind.of(Z, use(Z))).orElseThrow();
    assertEquals(use(both.first().pattern()), both.second().body());
    assertEquals("x", scope.freshPattern().text());
    assertEquals(1, scope.arity());
    assertFalse(scope.isConstant());
    Def definition = TRec.of(def(X, use(X))).unbind();
    assertEquals(use(definition.name()), definition.value().term());
  }

  @Test
  void substituting() {
    assertEquals(call(ONE, use(Y)), Terms.instantiateAll(scope, List.of(ONE)));
    Expr swapped = call(fun(X, call(use(X), use(Z))), use(Y), ONE);
    assertEquals(swapped, Terms.substAll(Map.of(Y, use(Z), Z, use(Y)), term));
    assertEquals(swapped, Terms.swap(Y, Z, term));
    Permutation cycle = Permutation.identity().andThen(Permutation.swap(Y, Z));
    assertEquals(swapped, Terms.permute(cycle.inverse(), term));
    assertEquals(Z, cycle.apply(Y));
    assertEquals(Set.of(Y, Z), cycle.support());
  }

  @Test
  void asking() {
    assertEquals(List.of(Y, Z), List.copyOf(Terms.freeNames(Expr.class, term)));
    assertFalse(Terms.occursFree(X, term));
    assertEquals(Terms.alphaHash(fun(X, use(X))), Terms.alphaHash(fun(Y, use(Y))));
    assertTrue(Terms.compare(ONE, new Lit(2)) < 0);
  }

  @Test
  void walking() {
    assertEquals(List.of(new Fun(scope), use(Z), ONE), Terms.children(Expr.class, term));
    assertEquals(7, Terms.subterms(Expr.class, term).count());
    assertEquals(call(ONE, ONE, ONE), Terms.mapChildren(Expr.class, e -> ONE, term));
    assertEquals(
        call(fun(X, call(ONE, ONE)), ONE, ONE),
        Terms.rewrite(Expr.class, e -> e instanceof Var ? ONE : e, term));
  }

  @Test
  void patterns() {
    Telescope<Def> pattern = new Telescope<>(List.of(def(X, use(Z)), def(Y, use(X))));
    assertEquals(List.of(X, Y), Patterns.binders(pattern));
    assertEquals(List.of(), Patterns.binders(Type.class, pattern));
    assertEquals(Set.of(Z), Patterns.freeNames(pattern));
    assertEquals(def(X, ONE), Patterns.subst(Z, ONE, pattern).entries().get(0));
    assertEquals(pattern, Patterns.substAll(Map.of(X, ONE), pattern));
    Pair<Telescope<Def>, Permutation> fresh = Patterns.freshen(pattern);
    assertTrue(Patterns.alphaEquals(pattern, fresh.first()));
    assertEquals(fresh.second().apply(X), fresh.first().entries().get(0).name());
  }

  @Test
  void printing() {
    assertEquals("Fun[scope=<x>Jump[label=x]]", Terms.show(fun(X, new Jump(X))));
    NameScope names = NameScope.of(term).reserving(List.of("x"));
    NameScope.Entered<Name<Expr>, Expr> entered = names.open(scope);
    assertEquals("x1", entered.scope().spell(entered.pattern()));
    Name<Expr> y = Y.fresh();
    assertEquals("y'", names.renamingWith((text, n) -> text + "'".repeat(n)).enter(y).spell(y));
  }
}

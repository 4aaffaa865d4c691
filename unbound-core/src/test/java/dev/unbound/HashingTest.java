package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.X;
import static dev.unbound.Build.app;
import static dev.unbound.Build.def;
import static dev.unbound.Build.lams;
import static dev.unbound.Build.name;
import static dev.unbound.Build.names;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A constant hash would be correct, and would make every hash table a list. */
class HashingTest {
  private static void assertSpread(int count, IntFunction<Object> make) {
    List<Object> values = IntStream.range(0, count).mapToObj(make).toList();
    assertTrue(values.stream().map(Terms::alphaHash).distinct().count() > count * 0.98);
    assertTrue(values.stream().map(Object::hashCode).distinct().count() > count * 0.98);
  }

  @Test
  void namesAndLeavesSpread() {
    assertSpread(200, i -> name("n" + i));
    assertSpread(200, i -> X.fresh());
    assertSpread(200, i -> i);
    assertSpread(200, i -> Bind.of(X, new Expr.Lit(i)));
    assertSpread(200, i -> TRec.of(def(X, new Expr.Lit(i))));
    assertSpread(200, i -> SetBind.of(List.of(X), List.of(X, i)));
    assertSpread(400, i -> Bind.of(X, Map.of(i / 20, "a", -1, i % 20)));
  }

  @Test
  void structureSpreads() {
    List<Name<Expr>> names = names(20);
    assertSpread(400, i -> lams(names, app(v(names.get(i / 20)), v(names.get(i % 20)))));
    assertSpread(100, i -> Bind.of(names(i), ONE));
    assertSpread(100, i -> lams(names(i), ONE));
    assertNotEquals(Bind.of(X, ONE).hashCode(), Bind.of(A, ONE).hashCode());
    assertNotEquals(Terms.alphaHash(List.of(ONE)), Terms.alphaHash(Optional.of(ONE)));
  }

  @Test
  void aBinderKeepsItsHash() {
    Bind<Name<Expr>, Expr> bind = Bind.of(X, v(X));
    int hash = bind.hashCode();
    assertNotNull(Forms.template(bind).hashed());
    assertEquals(hash, bind.hashCode());
    assertEquals(hash, Terms.alphaHash(bind));
  }
}

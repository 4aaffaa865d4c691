package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertAlike;
import static dev.unbound.Build.def;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.lams;
import static dev.unbound.Build.name;
import static dev.unbound.Build.names;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  void whatComesAfterALeafOrADeepTermCounts() {
    Expr deep = Nesting.BINDERS.around(v(Y), 100);
    assertSpread(100, i -> new LeavesTest.Tagged("tag", new Expr.Lit(i)));
    assertSpread(100, i -> new LeavesTest.Tagged("tag" + i, ONE));
    assertSpread(100, i -> app(Nesting.LEFT_SPINE.around(deep, 70), new Expr.Lit(i)));
    assertSpread(100, i -> SetBind.of(List.of(X), Map.of(v(Y), v(X), ONE, new Expr.Lit(i))));
    assertSpread(100, i -> Set.of(List.of(name("n" + i), X), List.of(Y, Y)));
    assertNotEquals(
        Terms.alphaHash(List.of(List.of(ONE), TWO)), Terms.alphaHash(List.of(List.of(ONE, TWO))));
  }

  @Test
  void aGraphHashesAsItsTreeDoes() {
    IntFunction<Expr> leaf = i -> tuple(new Expr.Text("t"), new Expr.Lit(-7), v(Y), lam(Z, v(X)));
    Expr graph = leaf.apply(0);
    List<Expr> tree = IntStream.range(0, 512).mapToObj(leaf).toList();
    while (tree.size() > 1) {
      graph = app(graph, graph);
      tree = Lists.partition(tree, 2).stream().map(two -> app(two.get(0), two.get(1))).toList();
    }
    assertAlike(tree.get(0), graph);
    assertAlike(lam(X, tree.get(0)), lam(X, graph));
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

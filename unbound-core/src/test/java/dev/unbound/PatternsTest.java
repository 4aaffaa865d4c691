package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertAlike;
import static dev.unbound.Build.assertApart;
import static dev.unbound.Build.assertFails;
import static dev.unbound.Build.assertRefused;
import static dev.unbound.Build.def;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.name;
import static dev.unbound.Build.names;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PatternsTest {
  private static final Embed<Expr> ALL = new Embed<>(tuple(v(X), v(Y), v(Z)));

  private static void assertFree(Object pattern, Name<?>... expected) {
    assertEquals(List.of(expected), List.copyOf(Patterns.freeNames(pattern)));
    assertEquals(List.of(expected), List.copyOf(Terms.freeNames(Bind.of(pattern, 0))));
  }

  @Test
  void bindersAreListedFromLeftToRight() {
    Object pattern = List.of(def(Y, v(Z)), new Rebind<>(A, X), "leaf", new Ignore<>(Z));
    assertEquals(List.of(Y, A, X), Patterns.binders(pattern));
    assertEquals(List.of(A), Patterns.binders(Type.class, pattern));
    assertEquals(3, Bind.of(pattern, ONE).arity());
  }

  @Test
  void eachCombinatorGrantsItsOwnScope() {
    assertFree(List.of(X, ALL, Y), X, Y, Z);
    assertFree(new Rebind<>(X, List.of(Y, ALL)), Y, Z);
    assertFree(new Rebind<>(List.of(X, ALL), Y), X, Y, Z);
    assertFree(new Telescope<>(List.of(X, Y, ALL, Z)), Z);
    assertFree(new Rec<>(List.of(X, ALL, Z)), Y);
    assertFree(List.of(new Rebind<>(X, Y), new Rebind<>(Z, ALL)), X, Y);
  }

  @Test
  void aShiftLeavesOneScope() {
    Function<Object, Object> within =
        term -> new Rec<>(List.of(X, new Telescope<>(List.of(Y, Z, term))));
    assertFree(within.apply(ALL));
    assertFree(within.apply(new Shift<>(ALL)));
    Function<Object, Object> chain = term -> new Rebind<>(X, new Telescope<>(List.of(Y, Z, term)));
    assertFree(chain.apply(new Shift<>(ALL)), Y, Z);
    assertFree(chain.apply(new Shift<>(new Shift<>(ALL))), X, Y, Z);
    assertFree(chain.apply(new Shift<>(new Shift<>(new Shift<>(ALL)))), X, Y, Z);
    assertFree(new Rebind<>(X, new Rebind<>(new Shift<>(ALL), Y)), X, Y, Z);
  }

  @Test
  void aLaterBinderShadowsAnEarlierOne() {
    var shadowing = Bind.of(new Telescope<>(List.of(def(X, v(X)), def(X, v(X)))), v(X));
    assertAlike(Bind.of(new Telescope<>(List.of(def(Y, v(X)), def(Z, v(Y)))), v(Z)), shadowing);
    assertEquals(TWO, Terms.instantiateAll(shadowing, List.of(ONE, TWO)));
  }

  @Test
  void aLongChainOfRebindsSeesEveryEarlierBinderAndNoOther() {
    List<Name<Expr>> names = names(40);
    for (int at = 0; at < names.size(); at++) {
      Object pattern = "end";
      for (int i = names.size() - 1; i >= 0; i--) {
        Object entry = i == at ? def(names.get(i), app(uses(names), v(name("w1")))) : names.get(i);
        // Each w lies within the chain's span, but in no scope.
        pattern =
            List.of(new Rebind<>(entry, i % 2 == 0 ? pattern : List.of(name("w" + i), pattern)));
      }
      List<Name<Expr>> free = new ArrayList<>(names.subList(at, names.size()));
      free.add(name("w1"));
      assertFree(pattern, free.toArray(Name<?>[]::new));
    }
  }

  @Test
  void substitutionLeavesBindersAndWhatTheyBind() {
    var telescope = new Telescope<>(List.of(def(X, v(X)), def(Y, app(v(X), v(Z)))));
    assertEquals(
        new Telescope<>(List.of(def(X, v(Y)), def(Y, app(v(X), v(Y))))),
        Patterns.substAll(Map.of(X, v(Y), Z, v(Y)), telescope));
    var bare = new Rebind<>(X, new Embed<>(new Expr.Goto(Z)));
    assertSame(bare, Patterns.subst(Z, v(X), bare));
    assertRefused(() -> Patterns.subst(Z, v(X), new Rec<>(def(X, v(Z)))), "capture");
  }

  @Test
  void fresheningRenamesOnlyWhatThePatternBinds() {
    var fresh = Patterns.freshen(new Rebind<>(def(X, v(X)), new Embed<>(v(X))));
    Name<Expr> x = fresh.second().apply(X);
    assertEquals(new Rebind<>(def(x, v(X)), new Embed<>(v(x))), fresh.first());
    assertEquals(Permutation.swap(X, x), fresh.second());
    assertEquals("x", x.text());
    assertSame(ALL, Patterns.freshen(ALL).first());
  }

  @Test
  void equalityIgnoresWhatBindersAreCalled() {
    assertTrue(Patterns.alphaEquals(new Rec<>(def(X, v(X))), new Rec<>(def(Y, v(Y)))));
    assertFalse(Patterns.alphaEquals(def(X, v(X)), def(Y, v(Y))));
    assertFalse(Patterns.alphaEquals(X, A));
    assertApart(Bind.of(X, ONE), Bind.of(A, ONE));
    assertApart(Bind.of(X, ONE), Bind.of(List.of(X), ONE));
    assertApart(Bind.of(List.of(X, A), ONE), Bind.of(List.of(A, X), ONE));
  }

  @Test
  void aRecursivePatternIsATerm() {
    assertAlike(TRec.of(def(X, app(v(X), v(Z)))), TRec.of(def(Y, app(v(Y), v(Z)))));
    assertApart(TRec.of(def(X, v(X))), TRec.of(def(X, v(Y))));
    var opened = Terms.subst(Y, v(X), TRec.of(def(X, app(v(X), v(Y))))).unbind();
    assertEquals(app(v(opened.first()), v(X)), opened.second().term());
  }

  @Test
  void aVariableNodeInAPatternBinds() {
    Opened<Expr, Expr> opened = Bind.of(app(v(X), v(Y)), app(v(Y), v(X))).unbind();
    Expr.App pattern = (Expr.App) opened.pattern();
    assertEquals(
        app(/* function= */ pattern.argument(), /* argument= */ pattern.function()), opened.body());
  }

  @Syntax
  record Definition(int line, Embed<Expr> value, String doc, Name<Expr> name) {}

  @Test
  void aDefinitionKeepsItsLeaves() {
    Function<Name<Expr>, Definition> make =
        name -> new Definition(7, new Embed<>(v(X)), "doc", name);
    var opened = Bind.of(make.apply(X), v(X)).unbind();
    assertEquals(make.apply(opened.pattern().name()), opened.pattern());
    assertEquals(v(opened.pattern().name()), opened.body());
  }

  @Test
  void aFreshPatternIsWhatUnbindWouldGive() {
    var inner = Bind.of(new Rebind<>(X, def(Y, lam(Z, app(v(X), v(name("w")))))), v(Y));
    var suspended = Terms.instantiate(Bind.of(name("w"), inner), ONE);
    var pattern = suspended.freshPattern();
    assertEquals(lam(Z, app(v(pattern.first()), ONE)), pattern.rest().second().term());
    assertNotEquals(pattern.first(), suspended.freshPattern().first());
    assertTrue(Forms.isSuspended(suspended));
    Name<Expr> single = Bind.of(X, ONE).freshPattern();
    assertEquals("x", single.text());
    assertNotEquals(X, single);
  }

  @Test
  void aSetOrMapOfLeavesInsideAPatternIsALeaf() {
    Set<String> flags = new HashSet<>(Set.of("strict"));
    var bind = Bind.of(new Pair<>(List.of(flags, Map.of("k", Set.of(1))), X), v(X));
    flags.clear();
    List<Object> leaves = List.of(Set.of("strict"), Map.of("k", Set.of(1)));
    assertEquals(leaves, bind.unbind().pattern().first());
    assertAlike(Bind.of(new Pair<>(leaves, Y), v(Y)), bind);
    assertApart(Bind.of(new Pair<>(Set.of(1), X), ONE), Bind.of(new Pair<>(Set.of(2), X), ONE));
    assertEquals(List.of(X), Patterns.binders(List.of(AdapterTest.Heap.of(), X)));
    Set<Integer> sorted = new TreeSet<>(Set.of(1));
    var boxed = new LeavesTest.Box<>(new Pair<>(sorted, X));
    assertSame(sorted, Bind.of(boxed, ONE).freshPattern().value().first());
    assertRefused(() -> Bind.of(List.of(Set.of(List.of(X))), ONE), "a Set in a pattern");
    Object hiding = List.of(Set.of(new LeavesTest.Forgotten(X)));
    assertFails(IllegalStateException.class, () -> Bind.of(hiding, ONE), "Forgotten");
  }
}

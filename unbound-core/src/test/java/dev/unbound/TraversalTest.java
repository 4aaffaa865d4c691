package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.B;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertAlike;
import static dev.unbound.Build.assertRefused;
import static dev.unbound.Build.def;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.lams;
import static dev.unbound.Build.names;
import static dev.unbound.Build.note;
import static dev.unbound.Build.scope;
import static dev.unbound.Build.sized;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.tv;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TraversalTest {
  @Syntax
  sealed interface Arith {
    enum Constant implements Arith {
      ZERO,
      UNIT
    }

    record Num(int value) implements Arith {}

    record Scaled(Num factor, Constant base, List<Num> more, Arith rest) implements Arith {}
  }

  @Test
  void rewriteGoesFromTheBottomUpOnce() {
    List<Expr> seen = new ArrayList<>();
    UnaryOperator<Expr> rule =
        e -> {
          seen.add(e);
          return e.equals(ONE) ? tuple(ONE) : e;
        };
    Expr result = Terms.rewrite(Expr.class, rule, app(ONE, TWO));
    assertEquals(app(tuple(ONE), TWO), result);
    assertEquals(List.of(ONE, TWO, result), seen);
  }

  @Test
  void aRuleSeesOpenedTermsAndCannotCapture() {
    UnaryOperator<Expr> beta =
        e ->
            e instanceof Expr.App app && app.function() instanceof Expr.Lam lam
                ? Terms.instantiate(lam.scope(), app.argument())
                : e;
    assertAlike(
        lam(Z, lam(Y, v(Z))),
        Terms.rewrite(Expr.class, beta, lam(Y, app(lam(X, lam(Y, v(X))), v(Y)))));
    assertAlike(
        Bind.of(def(Y, v(X)), v(X)),
        Terms.rewrite(Expr.class, e -> v(X), Bind.of(def(X, ONE), TWO)));
  }

  @Test
  void mapChildrenStopsAtTheNearestNodes() {
    assertAlike(
        lam(X, tuple(app(v(X), ONE))),
        Terms.mapChildren(Expr.class, e -> tuple(e), lam(X, app(v(X), ONE))));
    assertEquals(sized(A, tuple(ONE)), Terms.mapChildren(Expr.class, e -> tuple(e), sized(A, ONE)));
  }

  @Test
  void subtermsComeInPreOrderAndLazily() {
    assertEquals(
        List.of(ONE, TWO, new Expr.Lit(3)),
        Terms.subterms(Expr.Lit.class, Bind.of(def(X, app(ONE, note(TWO))), new Expr.Lit(3)))
            .toList());
    Expr huge = ONE;
    for (int i = 0; i < 60; i++) {
      huge = app(huge, huge);
    }
    assertSame(huge, Terms.subterms(Expr.class, huge).findFirst().orElseThrow());
    assertEquals(Optional.of(ONE), Terms.subterms(Expr.Lit.class, huge).findFirst());
  }

  @Test
  void casesThatHoldNoNamesAreVisitedWhereverTheyStand() {
    Arith.Num one = new Arith.Num(1);
    Arith term = new Arith.Scaled(one, Arith.Constant.UNIT, List.of(one), Arith.Constant.ZERO);
    assertEquals(
        List.of(term, one, Arith.Constant.UNIT, one, Arith.Constant.ZERO),
        Terms.subterms(Arith.class, term).toList());
  }

  @Test
  void aBareNameIsBoundAndRenamedButNotSubstituted() {
    Expr both = app(v(X), new Expr.Goto(X));
    assertEquals(app(ONE, new Expr.Goto(X)), Terms.subst(X, ONE, both));
    assertEquals(app(v(Y), new Expr.Goto(Y)), Terms.rename(X, Y, both));
    Expr result = Terms.instantiate(Bind.of(X, app(both, lam(Y, both))), ONE);
    Name<Expr> left = Iterables.getOnlyElement(Terms.<Expr>freeNames(Expr.class, result));
    assertNotEquals(X, left);
    Expr after = app(ONE, new Expr.Goto(left));
    assertAlike(app(after, lam(Y, after)), result);
  }

  @Test
  void replacingAVariableDropsTheUsesInItsComponents() {
    Bind<Name<Type>, Expr> outer = Bind.of(A, lam(X, lam(Y, sized(A, v(X)))));
    assertFalse(scope(outer.unbind().body()).isConstant());
    assertTrue(scope(Terms.instantiate(outer, tv(B))).isConstant());
    Opened<Name<Expr>, Expr> opened = scope(Terms.instantiate(outer, tv(B))).unbind();
    assertFalse(Terms.occursFree(opened.pattern(), opened.body()));
    assertTrue(Bind.of(new Rec<>(def(X, v(X))), ONE).isConstant());
  }

  @Test
  void substitutingForAJustOpenedNameSettlesNothing() {
    Opened<Name<Expr>, Expr> opened = Bind.of(X, lam(Y, app(v(X), v(Z)))).unbind();
    assertTrue(Terms.occursFree(opened.pattern(), opened.body()));
    Expr result = Terms.subst(opened.pattern(), ONE, opened.body());
    assertTrue(Forms.isSuspended(scope(result)));
    assertAlike(lam(Y, app(ONE, v(Z))), result);
  }

  @Test
  void aFreshNameInsideADelayedValueIsFound() {
    Name<Expr> fresh = X.fresh();
    Bind<Name<Expr>, Expr> bind = Bind.of(X, lam(Y, lam(Z, v(X))));
    List<Supplier<Expr>> ways =
        List.of(
            () -> Terms.instantiate(bind, tuple(v(fresh))),
            () -> Terms.subst(X, tuple(v(fresh)), bind.unbindAs(List.of(X)).body()),
            () -> Bind.of(X, lam(Y, lam(Z, app(tuple(v(fresh)), note(v(X)))))).unbind().body(),
            () -> {
              Opened<Name<Expr>, Expr> opened = bind.unbind();
              return Terms.subst(opened.pattern(), tuple(v(fresh)), opened.body());
            });
    for (Supplier<Expr> way : ways) {
      assertTrue(Terms.occursFree(fresh, way.get()));
      assertTrue(Terms.occursFree(fresh, scope(way.get()).unbind().body()));
      assertFalse(Terms.freeNames(Terms.subst(fresh, ONE, way.get())).contains(fresh));
    }
  }

  /** Every boundary of a summary: 64 near indices, and 32 far ones. */
  @Test
  void anyRunOfUsesFindsItsBinders() {
    List<Name<Expr>> names = names(130);
    for (int from : new int[] {0, 1, 33, 34, 35, 64, 65, 66, 67, 129}) {
      for (int count : new int[] {1, 2, 31, 32, 33, 34, 130}) {
        int to = Math.min(from + count, names.size());
        Expr term = lams(names, uses(names.subList(from, to)));
        for (int i = 0; i < names.size(); i++) {
          assertEquals(i < from || i >= to, scope(term).isConstant());
          term = Terms.instantiate(scope(term), new Expr.Lit(i));
        }
        assertEquals(
            new Expr.Tuple(IntStream.range(from, to).<Expr>mapToObj(Expr.Lit::new).toList()), term);
      }
    }
  }

  @Test
  void theComponentsOfABoundVariableAreOpenedToo() {
    Opened<Name<Type>, Expr> opened = Bind.of(A, sized(A, sized(A, ONE))).unbind();
    assertEquals(sized(opened.pattern(), sized(opened.pattern(), ONE)), opened.body());
  }

  @Test
  void aBinderThatIsEnteredInVainIsNotCopied() {
    Expr term = lam(Y, lam(Z, app(v(Y), new Expr.Goto(X))));
    assertSame(term, Terms.subst(X, ONE, term));
  }

  @Test
  void childrenAreWhatMapChildrenPassesToItsRule() {
    Expr three = new Expr.Lit(3);
    Expr nested = app(ONE, ONE);
    Map<Expr, List<Expr>> expected =
        Map.of(
            ONE,
            List.of(),
            app(nested, TWO),
            List.of(nested, TWO),
            sized(A, nested),
            List.of(nested),
            new Expr.Match(Bind.of(new Pat.Hint(new Ignore<>(TWO)), ONE)),
            List.of(TWO, ONE),
            new Expr.Gen(SetBind.of(List.of(X), nested)),
            List.of(nested),
            new Expr.Bag(ImmutableSet.of(three, ONE, TWO)),
            List.of(ONE, TWO, three),
            new Expr.Table(ImmutableMap.of(three, ONE, TWO, nested)),
            List.of(TWO, nested, three, ONE));
    expected.forEach(
        (term, children) -> {
          List<Expr> seen = new ArrayList<>();
          assertSame(term, Terms.mapChildren(Expr.class, e -> seen.add(e) ? e : null, term));
          assertEquals(children, seen);
          assertEquals(children, Terms.children(Expr.class, term));
        });
    List<Expr> body = Terms.children(Expr.class, lam(X, v(X)));
    assertEquals("x", ((Expr.Var) body.get(0)).name().text());
    assertThrows(UnsupportedOperationException.class, body::clear);
    assertRefused(() -> Terms.children(String.class, "s"), "java.lang.String");
  }

  @Test
  void rewriteReadsPatternsFirstAndSetsInOrder() {
    List<Expr.Lit> seen = new ArrayList<>();
    Expr three = new Expr.Lit(3);
    var term = Bind.of(def(X, three), ImmutableSet.of(TWO, ONE));
    assertSame(term, Terms.rewrite(Expr.Lit.class, e -> seen.add(e) ? e : null, term));
    assertEquals(List.of(three, ONE, TWO), seen);
  }

  @Test
  void rewriteLeavesOpaqueComponentsAndMayChangeAPatternAlone() {
    assertEquals(
        new LeavesTest.Tagged(ONE, TWO),
        Terms.rewrite(Expr.class, e -> TWO, new LeavesTest.Tagged(ONE, ONE)));
    assertAlike(
        Bind.of(def(X, TWO), 0), Terms.rewrite(Expr.class, e -> TWO, Bind.of(def(X, ONE), 0)));
  }
}

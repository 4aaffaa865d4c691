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
import static dev.unbound.Build.lam;
import static dev.unbound.Build.lams;
import static dev.unbound.Build.name;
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
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.unbound.internal.binder.Narrow;
import dev.unbound.internal.binder.Template;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a binder is stored depends on its history. No result may. */
class FormsTest {
  private static final List<Name<Expr>> MANY = names(40);

  private static Expr allTo(Expr value, Expr term) {
    return Terms.substAll(Maps.toMap(MANY, name -> value), term);
  }

  @Test
  void aBinderIsWideIfItHasManyFreeNamesOrHoldsAnOpenWideOne() {
    Expr wide = lam(X, uses(names(Narrow.LIMIT + 1)));
    Map<Expr, Boolean> expected =
        Map.of(
            lam(X, app(uses(names(Narrow.LIMIT)), uses(names(Narrow.LIMIT)))),
            false,
            wide,
            true,
            lams(names(Narrow.LIMIT), wide),
            true,
            lam(Y, app(v(Z), lams(MANY, wide))),
            false);
    expected.forEach(
        (term, isWide) -> assertEquals(isWide, Forms.of(scope(term)).contains("wide")));
  }

  @Test
  void aWideBinderThatLosesItsNamesIsLikeANarrowOne() {
    for (Expr value : List.of(v(Y), app(v(Y), v(Z)), lam(Z, v(Z)))) {
      Expr was = allTo(value, lam(X, lam(name("w"), app(v(X), uses(MANY)))));
      Expr is = lam(X, lam(name("w"), app(v(X), new Expr.Tuple(Collections.nCopies(40, value)))));
      assertTrue(Forms.of(scope(was)).contains("wide"));
      assertAlike(is, was);
      assertAlike(lam(Y, is), lam(Y, was));
      assertAlike(lams(List.of(Z, Y), app(v(Y), is)), lams(List.of(Z, Y), app(v(Y), was)));
      assertEquals(
          List.copyOf(Terms.freeNames(lam(Z, is))), List.copyOf(Terms.freeNames(lam(Z, was))));
    }
  }

  @Test
  void ignoredNamesMayMakeOneOfTwoEqualBindersWide() {
    assertAlike(lam(Y, lam(X, app(note(ONE), v(Y)))), lam(Y, lam(X, app(note(uses(MANY)), v(Y)))));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40, 100})
  void theHashTellsWhichFarNameIsUsed(int size) {
    List<Name<Expr>> names = names(size);
    Stream<Expr> terms = names.stream().map(name -> lams(names, app(uses(names), v(name))));
    assertEquals(size, terms.map(Terms::alphaHash).distinct().count());
  }

  @Test
  void freeNamesComeInOrderAroundAndInsideWideBinders() {
    List<Name<Expr>> names = names(120);
    Random random = new Random(1);
    for (int run = 0; run < 60; run++) {
      Set<Name<?>> order = new LinkedHashSet<>();
      Expr term = spread(names, order, random, 4);
      assertEquals(List.copyOf(order), List.copyOf(Terms.freeNames(term)));
      assertEquals(order.size(), Terms.freeNames(term).size());
      for (Name<Expr> name : names) {
        assertEquals(order.contains(name), Terms.freeNames(Expr.class, term).contains(name));
      }
    }
  }

  private static Expr spread(List<Name<Expr>> names, Set<Name<?>> order, Random random, int depth) {
    List<Expr> items = new ArrayList<>();
    for (int i = depth == 0 ? 45 : 4; i > 0; i--) {
      Name<Expr> name = names.get(random.nextInt(names.size()));
      if (depth > 0 && random.nextInt(3) == 0) {
        items.add(lam(X, app(spread(names, order, random, random.nextInt(depth)), v(X))));
      } else {
        order.add(name);
        items.add(random.nextInt(8) == 0 ? new Expr.Goto(name) : v(name));
      }
    }
    return new Expr.Tuple(items);
  }

  @Test
  void aViewOfFreeNamesIsAnUnmodifiableSetOfOneSort() {
    Expr term = app(lam(X, app(uses(MANY), new Expr.Quote(tv(A)))), v(Y));
    assertEquals(Set.of(A), Terms.freeNames(Type.class, term));
    assertEquals(41, Terms.freeNames(Expr.class, term).size());
    Set<?> types = Terms.freeNames(Type.class, term);
    assertFalse(types.contains(Y));
    assertFalse(Terms.freeNames(term).contains(null));
    assertThrows(UnsupportedOperationException.class, Terms.freeNames(term)::clear);
    assertThrows(UnsupportedOperationException.class, Terms.freeNames(Type.class, term)::clear);
  }

  @Test
  void aWideBinderMayBeAnElementOfASet() {
    Function<Expr, Expr> bag =
        e ->
            new Expr.Bag(
                ImmutableSet.of(lam(X, lam(Z, tuple(e, uses(MANY), v(X)))), lam(X, uses(MANY))));
    Expr wrapped = Terms.subst(Y, app(v(Y), ONE), bag.apply(v(Y)));
    assertAlike(bag.apply(TWO), Terms.instantiate(Bind.of(Y, bag.apply(v(Y))), TWO));
    assertAlike(bag.apply(app(TWO, ONE)), Terms.instantiate(Bind.of(Y, wrapped), TWO));
    assertAlike(lam(Y, bag.apply(app(v(Y), ONE))), lam(Y, wrapped));
  }

  @Test
  void nothingToChangeInAWideBinderGivesTheSameOne() {
    Expr term = lam(X, tuple(uses(MANY), new Expr.Goto(Y), v(Z)));
    assertSame(term, Terms.subst(X, ONE, term));
    assertSame(term, Terms.subst(Y, ONE, term));
    Expr held = Terms.subst(Z, new Expr.Goto(X), term);
    assertSame(held, Terms.subst(X, ONE, held));
    assertSame(held, Terms.substAll(Map.of(), held));
    assertAlike(
        lam(Z, tuple(uses(MANY), new Expr.Goto(Y), new Expr.Goto(Y))), Terms.rename(X, Y, held));
  }

  @Test
  void aWideBinderForgetsTheUsesThatAValueDrops() {
    Expr term = lam(X, lam(Z, tuple(uses(MANY), sized(A, app(v(X), v(Y))))));
    Expr dropped = Terms.subst(A, tv(B), term);
    assertFalse(Terms.occursFree(Y, dropped));
    assertTrue(scope(Terms.subst(A, tv(B), term)).isConstant());
    assertFalse(Terms.occursFree(Y, Terms.instantiate(Bind.of(A, term), tv(B))));
  }

  @Test
  void aClosedBinderIsNeverCopied() {
    for (Expr closed : List.of(lam(Y, v(Y)), lams(MANY, uses(MANY)))) {
      Expr body = app(closed, lam(Z, app(closed, v(X))));
      Expr.App opened =
          (Expr.App) Terms.instantiateAll(Bind.of(List.of(X, Y), body), List.of(ONE, ONE));
      assertSame(closed, opened.function());
      assertSame(closed, ((Expr.App) scope(opened.argument()).unbind().body()).function());
      assertSame(closed, Terms.subst(X, ONE, closed));
    }
  }

  @Test
  void renamingsShareATemplate() {
    Expr term = lam(X, app(v(Y), v(Z)));
    Template template = Forms.template(scope(term));
    assertSame(template, Forms.template(scope(Terms.swap(Y, Z, term))));
    assertSame(template, Forms.template(scope(Terms.subst(Y, v(X), term))));
    assertAlike(lam(X, app(v(Z), v(Z))), Terms.subst(Y, v(Z), term));
  }

  @Test
  void flagsAreSetOnlyWhereTheyApply() {
    int hazards = Template.IGNORES | Template.UNRANKED | Template.DROPS | Template.KEYED;
    Map<Expr, Integer> expected =
        Map.of(
            tuple(note(ONE), sized(A, ONE), new Expr.Bag(Set.of(ONE, TWO))),
            0,
            new Expr.Fields(Map.of("k", v(X), "l", v(Y))),
            0,
            app(lam(Z, note(v(Z))), ONE),
            0,
            lam(Z, note(v(X))),
            Template.IGNORES,
            sized(A, v(Y)),
            Template.DROPS,
            new Expr.Bag(Set.of(v(Y))),
            Template.UNRANKED | Template.DROPS,
            new Expr.Table(Map.of(v(Y), ONE)),
            Template.UNRANKED | Template.DROPS | Template.KEYED);
    expected.forEach(
        (body, flags) -> {
          Template template = Forms.template(Bind.of(X, body));
          assertFalse(template.has(hazards & ~flags), body::toString);
          for (int flag = 1; flag <= hazards; flag *= 2) {
            assertEquals((flags & flag) != 0, template.has(flag & hazards), body::toString);
          }
        });
  }

  @Test
  void aVariableInAPatternBindsAfterASubstitutionToo() {
    assertAlike(
        Bind.of(app(v(X), ONE), app(v(X), TWO)),
        Terms.subst(Y, TWO, Bind.of(app(v(X), ONE), app(v(X), v(Y)))));
  }

  @Test
  void aSetBindWhoseOrderFollowsOuterNamesHashesAlikeInEveryForm() {
    Function<List<Name<Expr>>, Expr> scheme =
        keys ->
            new Expr.Gen(
                SetBind.of(
                    List.of(X, Z),
                    new Expr.Table(Map.of(v(keys.get(0)), v(X), v(keys.get(1)), app(v(Z), v(X))))));
    for (List<Name<Expr>> keys : List.of(MANY, Lists.reverse(MANY))) {
      Expr narrow = lams(MANY, tuple(note(ONE), v(keys.get(1)), scheme.apply(keys)));
      Expr wide = lams(MANY, tuple(note(uses(MANY)), v(keys.get(1)), scheme.apply(keys)));
      assertAlike(narrow, wide);
    }
  }
}

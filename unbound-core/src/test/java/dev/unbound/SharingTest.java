package dev.unbound;

import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.name;
import static dev.unbound.Build.scope;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Forty levels of {@code t' = λx. t t}. Unfolding them would never end. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharingTest {
  private static Expr tower(Expr base) {
    return tower(base, levels().get(0));
  }

  private static Expr tower(Expr base, UnaryOperator<Expr> level) {
    Expr term = base;
    for (int i = 0; i < 40; i++) {
      term = level.apply(term);
    }
    return term;
  }

  /** Prints neither term on failure. */
  private static void assertSameTerm(Object a, Object b) {
    assertTrue(a.equals(b));
    assertTrue(Terms.alphaEquals(b, a));
    assertEquals(0, Terms.compare(a, b));
    assertEquals(a.hashCode(), b.hashCode());
  }

  private static List<UnaryOperator<Expr>> levels() {
    return List.of(
        t -> lam(X, app(t, t)),
        t -> lam(X, tuple(v(X), t, lam(Z, t))),
        t -> new Expr.Match(Bind.of(new Pat.Inside(new Embed<>(t)), t)),
        t -> new Expr.Gen(SetBind.of(List.of(X), tuple(t, v(X), t))),
        t -> Terms.instantiate(Bind.of(Z, lam(X, app(v(Z), v(Z)))), t));
  }

  @Test
  void towersCompareAndHash() {
    for (UnaryOperator<Expr> level : levels()) {
      assertSameTerm(tower(v(Y), level), tower(v(Y), level));
      assertFalse(app(tower(ONE, level), ONE).equals(app(tower(ONE, level), TWO)));
      assertTrue(Terms.compare(tower(ONE, level), tower(TWO, level)) < 0);
    }
  }

  @Test
  void towersAreSearchedAndSubstituted() {
    for (UnaryOperator<Expr> level : levels()) {
      assertEquals(Set.of(Y), Terms.freeNames(tower(v(Y), level)));
      assertTrue(Terms.occursFree(Y, tower(v(Y), level)));
      assertEquals("y", NameScope.of(tower(v(Y), level)).spell(Y));
      assertSameTerm(tower(ONE, level), Terms.subst(Y, ONE, tower(v(Y), level)));
    }
  }

  @Test
  void towersCloseAndOpen() {
    for (UnaryOperator<Expr> level : levels()) {
      Bind<Name<Expr>, Expr> bind = Bind.of(Y, tower(v(Y), level));
      assertSameTerm(Bind.of(name("w"), tower(v(name("w")), level)), bind);
      assertSameTerm(tower(ONE, level), Terms.instantiate(bind, ONE));
      Opened<Name<Expr>, Expr> opened = bind.unbind();
      assertSameTerm(bind, Bind.of(opened.pattern(), opened.body()));
      assertSameTerm(tower(ONE, level), Terms.subst(opened.pattern(), ONE, opened.body()));
      assertEquals(
          1, SetBind.of(List.of(Y, name("w")), tower(v(Y), level)).unbind().pattern().size());
    }
  }

  @Test
  void oneSharedTermMeansDifferentThingsInDifferentPlaces() {
    Function<Supplier<Expr>, Expr> places =
        t ->
            lam(
                Y,
                tuple(
                    t.get(),
                    lam(Z, t.get()),
                    lam(Y, t.get()),
                    lam(X.fresh(), t.get()),
                    new Expr.Match(
                        Bind.of(
                            new Pat.Two(
                                new Pair<>(
                                    new Pat.Binder(Z), new Pat.Inside(new Embed<>(t.get())))),
                            t.get()))));
    Supplier<Expr> copies = () -> tower(app(v(Y), v(Z)));
    Expr shared = copies.get();
    assertEquals(Set.of(Y, Z), Terms.freeNames(shared));
    assertSameTerm(places.apply(copies), places.apply(() -> shared));
    assertSameTerm(
        Terms.instantiate(scope(places.apply(copies)), ONE),
        Terms.instantiate(scope(places.apply(() -> shared)), ONE));
  }

  @Test
  void repeatedOperationsDoNotUnfoldATowerBitByBit() {
    Expr term = Terms.subst(Y, v(Z), tower(v(Y)));
    int before = distinctTemplates(term, Sets.newIdentityHashSet());
    for (int round = 0; round < 6; round++) {
      term = Terms.instantiate(Bind.of(Z, term), app(v(Z), v(Z)));
    }
    assertEquals(before, distinctTemplates(term, Sets.newIdentityHashSet()));
  }

  @Test
  void closingCopiesNoLevel() {
    assertEquals(41, distinctTemplates(lam(Y, tower(v(Y))), Sets.newIdentityHashSet()));
  }

  private static int distinctTemplates(Object term, Set<Object> seen) {
    if (term instanceof Expr.App app) {
      distinctTemplates(app.function(), seen);
      distinctTemplates(app.argument(), seen);
    } else if (term instanceof Expr.Lam lam && seen.add(Forms.template(lam.scope()))) {
      distinctTemplates(Forms.template(lam.scope()).body, seen);
    }
    return seen.size();
  }

  @Test
  void aBinderEqualToOneIsNotTakenForEqualToAnother() {
    Expr shared = tower(ONE);
    assertFalse(Terms.alphaEquals(app(shared, shared), app(tower(ONE), tower(TWO))));
    assertTrue(Terms.compare(app(shared, shared), app(tower(ONE), tower(TWO))) < 0);
  }
}

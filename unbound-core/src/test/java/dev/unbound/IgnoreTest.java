package dev.unbound;

import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertAlike;
import static dev.unbound.Build.assertApart;
import static dev.unbound.Build.assertRefused;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.name;
import static dev.unbound.Build.note;
import static dev.unbound.Build.scope;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.google.common.collect.ImmutableSet;
import dev.unbound.internal.walk.Walk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IgnoreTest {
  record Span(Object source) {}

  @Test
  void allAreEqual() {
    assertAlike(new Ignore<>(1), new Ignore<>(v(X)));
    assertAlike(lam(X, note(v(X))), lam(X, note(v(Y))));
    assertAlike(
        Bind.of(new Pair<>(X, new Ignore<>(1)), 0), Bind.of(new Pair<>(Y, new Ignore<>(2)), 0));
    assertApart(new Ignore<>(1), 1);
  }

  @Test
  void namesInsideFollowTheirBinders() {
    var bind = Bind.of(X, new Ignore<>(List.of(v(X), v(Y))));
    assertEquals(Set.of(Y), Terms.freeNames(bind));
    assertFalse(bind.isConstant());
    assertEquals(List.of(ONE, TWO), Terms.instantiate(Terms.subst(Y, TWO, bind), ONE).value());
  }

  @Test
  void inAPatternItHoldsATermAndBindsNothing() {
    var opened = Bind.of(new Rebind<>(new Pair<>(X, new Ignore<>(X)), new Ignore<>(X)), 0).unbind();
    assertEquals(X, opened.pattern().first().second().value());
    assertEquals(opened.pattern().first().first(), opened.pattern().rest().value());
  }

  @Test
  void anyOtherValueIsALeafAtAnyDepth() {
    Span span = new Span(new ArrayDeque<>(List.of(1)));
    Function<Expr, Object> around =
        e ->
            List.of(span, Optional.of(span), Set.of(span, e), Map.of(span, e), new Pair<>(e, span));
    var bind = Bind.of(X, Bind.of(Y, new Ignore<>(around.apply(v(X)))));
    assertEquals(around.apply(ONE), Terms.instantiate(bind, ONE).unbind().body().value());
    assertEquals(Set.of(), Terms.freeNames(bind));
    assertNull(Bind.of(X, new Ignore<>(null)).unbind().body().value());
    assertEquals("<x>Ignore[value=" + span + "]", Bind.of(X, new Ignore<>(span)).toString());
  }

  @Test
  void freeNamesInASetComeInOneOrder() {
    var hidden = new Ignore<>(ImmutableSet.of(v(Y), v(X)));
    assertEquals(List.of(X, Y), List.copyOf(Terms.freeNames(hidden)));
  }

  @Test
  void aCollectionOfLeavesKeepsItsClass() {
    TreeMap<String, List<Integer>> lines = new TreeMap<>(Map.of("file", List.of(1)));
    var opened = Bind.of(new Pair<>(X, new Ignore<>(lines)), new Ignore<>(lines)).unbind();
    assertSame(lines, opened.pattern().second().value());
    assertSame(lines, opened.body().value());
  }

  @Test
  void aCollectionOfTermsIsCopied() {
    List<Expr> items = new ArrayList<>(List.of(v(X)));
    var bind = Bind.of(X, new Ignore<>(List.of(items)));
    var direct = Bind.of(X, new Ignore<>(items));
    items.clear();
    assertEquals(List.of(ONE), Terms.instantiate(direct, ONE).value());
    assertEquals(List.of(List.of(ONE)), Terms.instantiate(bind, ONE).value());
  }

  @Test
  void keysThatMeetInsideAreReportedAtTheCall() {
    var bind = Bind.of(X, Bind.of(Z, new Ignore<>(Map.of(v(X), 1, v(Y), 2))));
    assertRefused(() -> Terms.instantiate(bind, v(Y)), "Two keys");
    var opened = bind.unbind();
    assertRefused(() -> Terms.rename(opened.pattern(), Y, opened.body()), "Two keys");
  }

  @Test
  void aUseThatIsLostWhenSetElementsMergeIsForgotten() {
    // The two elements become equal, and only one of their notes can stay.
    Name<Expr> w = name("w");
    Expr bag = new Expr.Bag(ImmutableSet.of(app(v(X), note(v(Y))), app(ONE, note(v(Z)))));
    Expr merged = Terms.subst(X, ONE, lam(Y, lam(Z, lam(w, bag))));
    Opened<Name<Expr>, Expr> y = scope(merged).unbind();
    Opened<Name<Expr>, Expr> z = scope(y.body()).unbind();
    boolean usesY = Terms.occursFree(y.pattern(), z.body());
    boolean usesZ = Terms.occursFree(z.pattern(), z.body());
    assertNotEquals(usesY, usesZ);
    assertEquals(usesY, !scope(merged).isConstant());
    assertEquals(usesZ, !scope(y.body()).isConstant());
    assertEquals(Set.of((usesY ? y : z).pattern()), Terms.freeNames(z.body()));
  }

  @Test
  void aBinderWhoseOnlyOuterUseWasLostStillOpens() {
    Expr bag = new Expr.Bag(ImmutableSet.of(app(v(X), note(ONE)), app(ONE, note(v(Y)))));
    Expr merged = Terms.subst(X, ONE, lam(Y, lam(Z, lam(name("w"), bag))));
    Expr inner = scope(merged).unbind().body();
    assertEquals(Set.of(), Terms.freeNames(inner));
    assertAlike(lam(X, new Expr.Bag(Set.of(app(ONE, note(ONE))))), scope(inner).unbind().body());
  }

  @Test
  void theSameHoldsOnTheExplicitStack() {
    var ignored = new Ignore<>(Map.of(v(X), 1, v(Y), 2));
    Object deep =
        Stream.<Object>iterate(ignored, List::of).skip(Walk.ROOM).findFirst().orElseThrow();
    assertRefused(() -> Terms.instantiate(Bind.of(X, Bind.of(Z, deep)), v(Y)), "Two keys");
    assertEquals(
        List.of(TWO), Terms.rewrite(Expr.class, e -> TWO, new Ignore<>(List.of(ONE))).value());
  }

  @Test
  void aSetBindDropsANameWhoseOnlyUseWasLost() {
    Expr bag = new Expr.Bag(ImmutableSet.of(app(v(X), note(ONE)), app(ONE, note(v(Y)))));
    var opened = Terms.subst(X, ONE, SetBind.of(List.of(Y), lam(Z, bag))).unbind();
    assertEquals(List.of(), opened.pattern());
    assertAlike(lam(Z, new Expr.Bag(Set.of(app(ONE, note(ONE))))), opened.body());
  }
}

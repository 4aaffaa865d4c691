package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertFails;
import static dev.unbound.Build.assertRefused;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.names;
import static dev.unbound.Build.scope;
import static dev.unbound.Build.tv;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.unbound.internal.walk.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each misuse throws at the call that made it, and names what was at fault. */
class MisuseTest {
  private static final Name<String> LABEL = Name.of(String.class, "label");

  @Test
  void unbindAsChecksItsNames() {
    Bind<List<Name<Expr>>, Expr> bind = Bind.of(List.of(X, Y), lam(X, app(v(Y), v(Z))));
    assertRefused(() -> bind.unbindAs(List.of(X)), "[x, y]", "got [x]");
    assertRefused(() -> bind.unbindAs(List.of(X, A)), "binder y", "as a", "dev.unbound.Type");
    assertRefused(() -> bind.unbindAs(List.of(Y, Y)), "y is given twice");
    assertRefused(() -> bind.unbindAs(List.of(X, Z)), "z is free");
    assertEquals(
        new Opened<>(List.of(Y, X), lam(Y, app(v(X), v(Z)))), bind.unbindAs(List.of(Y, X)));
  }

  @Test
  void unbindAsSeesANameThatIsOnlyInAnEnvironment() {
    Opened<Name<Expr>, Expr> opened = Bind.of(X, lam(Y, v(X))).unbind();
    assertRefused(() -> scope(opened.body()).unbindAs(List.of(opened.pattern())), "is free");
  }

  @Test
  void aPatternRepeatsANameOnlyByShadowing() {
    List<Name<Expr>> many = new ArrayList<>(names(20));
    many.addAll(List.of(X, Y, X));
    for (Object pattern :
        List.of(
            List.of(X, X),
            many,
            new Rec<>(new Pair<>(X, X)),
            new Rebind<>(X, List.of(X, X)),
            new Rec<>(new Pair<>(X, new Rebind<>(Y, X))),
            new Rebind<>(List.of(X, X), Y),
            new Pair<>(new Rebind<>(X, Y), X),
            new Pair<>(X, new Telescope<>(List.of(Y, X))))) {
      assertRefused(() -> Bind.of(pattern, ONE), "binds x twice", "Name.fresh");
    }
    assertRefused(() -> TRec.of(List.of(Y, Y)), "binds y twice");
    assertEquals(3, Bind.of(new Rebind<>(X, new Rec<>(new Rebind<>(X, X))), ONE).arity());
  }

  @Test
  void aPatternHoldsNoBinderSetOrMap() {
    assertRefused(() -> Bind.of(lam(X, ONE), ONE), "a Bind in a pattern", "Embed");
    assertRefused(() -> Bind.of(List.of(TRec.of(X)), ONE), "a TRec in a pattern");
    assertRefused(() -> Patterns.binders(SetBind.of(List.of(X), ONE)), "a SetBind in a pattern");
    assertRefused(() -> Bind.of(Set.of(X), ONE), "a Set in a pattern", "List");
    assertRefused(() -> Bind.of(new Pair<>(X, Map.of(1, Y)), ONE), "a Map in a pattern");
    assertRefused(() -> Bind.of(new Shift<>(X), ONE), "Shift must hold", "dev.unbound.Name");
  }

  @Test
  void aTermHoldsNoPatternCombinator() {
    Embed<Expr> embed = new Embed<>(v(X));
    for (Object pattern :
        List.of(
            embed,
            new Shift<>(embed),
            new Rec<>(X),
            new Rebind<>(X, Y),
            new Telescope<>(List.of(X)))) {
      String found = "combinator " + pattern.getClass().getSimpleName();
      assertRefused(() -> Bind.of(X, pattern), found);
      assertRefused(() -> Bind.of(X, List.of(Optional.of(pattern))), found);
      assertRefused(() -> Bind.of(new Embed<>(pattern), ONE), found);
      assertRefused(() -> Terms.freeNames(List.of(lam(X, v(Y)), pattern)), found, "Patterns");
      assertRefused(() -> Terms.subst(Y, ONE, List.of(lam(X, v(Y)), pattern)), found);
      assertRefused(() -> Terms.subst(Y, ONE, pattern), found);
      assertRefused(() -> Terms.occursFree(Z, pattern), found);
    }
    assertRefused(() -> Bind.of(X, new Pat.Inside(embed)), "combinator Embed");
  }

  @Test
  void aValueHasTheSortOfItsName() {
    assertEquals(ONE, Terms.subst(X, ONE, v(X)));
    assertRefused(() -> Terms.substAll(Map.of(X, tv(A)), ONE), "Type$TVar for x", "unbound.Expr");
    assertRefused(() -> Terms.subst(X, null, ONE), "null for x");
    assertRefused(() -> Patterns.substAll(Map.of(A, ONE), X), "Expr$Lit for a");
    Bind<Name<Expr>, Expr> bind = Bind.of(X, ONE);
    assertRefused(() -> Terms.instantiate(bind, null), "null for x");
    // By now it has been closed, and is opened another way.
    assertRefused(() -> Terms.instantiate(bind, null), "null for x");
    assertRefused(
        () -> Terms.instantiateAll(Bind.of(List.of(X, A), ONE), List.of(ONE, ONE)), "for a");
  }

  @Test
  void thereIsOneValueForEachBinder() {
    assertRefused(
        () -> Terms.instantiateAll(Bind.of(List.of(X, Y), ONE), List.of(ONE)), "[x, y]", "got 1");
    assertRefused(() -> Terms.instantiateAll(Bind.of(X, ONE), List.of(ONE, TWO)), "[x]", "got 2");
  }

  @Test
  void aSortWithNoVariableCaseIsRenamedButNotSubstituted() {
    assertRefused(() -> Terms.subst(LABEL, "l", ONE), "label", "java.lang.String", "@Variable");
    assertRefused(() -> Terms.instantiate(Bind.of(LABEL, LABEL), "l"), "label", "@Variable");
    Name<Pat> pattern = Name.of(Pat.class, "p");
    assertRefused(() -> Terms.subst(pattern, new Pat.Binder(X), ONE), "unbound.Pat", "@Variable");
    Name<String> other = LABEL.fresh();
    assertEquals(Bind.of(X, other), Terms.rename(LABEL, other, Bind.of(X, LABEL)));
  }

  @Test
  void renamingStaysWithinASort() {
    Name<Expr> foreign = Name.of(Object.class, "o");
    assertRefused(() -> Terms.rename(X, foreign, ONE), "x is a dev.unbound.Expr", "o is a java");
    assertRefused(() -> Terms.swap(X, foreign, ONE), "one sort");
  }

  @Test
  void onlySyntaxCanBeVisited() {
    assertRefused(() -> Terms.rewrite(String.class, s -> s, ONE), "java.lang.String", "@Syntax");
    for (int call = 0; call < 2; call++) {
      assertRefused(() -> Terms.mapChildren(Object.class, o -> o, ONE), "java.lang.Object");
    }
    assertRefused(() -> Terms.subterms(Integer.class, ONE), "java.lang.Integer");
    assertFails(
        NullPointerException.class, () -> Terms.rewrite(Expr.class, e -> null, ONE), "rule");
  }

  @Syntax
  record Function1(Expr.Lam lambda) {}

  @Test
  void aRuleMustGiveWhatAComponentCanHold() {
    Function1 holder = new Function1((Expr.Lam) lam(X, ONE));
    assertRefused(() -> Terms.rewrite(Expr.class, e -> ONE, holder), "Function1", "cannot hold");
  }

  @Test
  void nullIsNoTermPatternOrName() {
    assertFails(NullPointerException.class, () -> Bind.of(null, ONE), "pattern");
    assertFails(NullPointerException.class, () -> Bind.of(X, null), "body");
    assertFails(NullPointerException.class, () -> Name.of(Expr.class, null), "text");
    assertFails(NullPointerException.class, () -> Name.of(null, "x"), "sort");
    assertFails(NullPointerException.class, () -> Terms.freeNames(null), "term");
    assertFails(NullPointerException.class, () -> Terms.subst(X, ONE, null), "term");
    assertFails(NullPointerException.class, () -> Terms.subst(null, ONE, ONE), "name");
  }

  @Syntax
  record Nosy(Name<Expr> name) {
    Nosy {
      assertFalse(name.text().isEmpty());
    }
  }

  @Test
  void aConstructorMustNotLookInsideAName() {
    assertFails(IllegalStateException.class, () -> Bind.of(X, new Nosy(X)).unbind(), "constructor");
  }

  @Test
  void aCombinatorIsRefusedOnTheExplicitStackToo() {
    Object deep =
        Stream.<Object>iterate(new Rec<>(X), List::of).skip(Walk.ROOM).findFirst().orElseThrow();
    assertRefused(() -> Terms.freeNames(deep), "combinator Rec");
  }
}

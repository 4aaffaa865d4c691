package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.B;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertAlike;
import static dev.unbound.Build.assertApart;
import static dev.unbound.Build.assertRefused;
import static dev.unbound.Build.def;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.name;
import static dev.unbound.Build.sized;
import static dev.unbound.Build.tv;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Mistakes that other binder libraries have made, each with the right result. */
class PitfallsTest {
  private static Pat define(Name<Expr> name, Expr value) {
    return new Pat.Two(new Pair<>(new Pat.Binder(name), new Pat.Inside(new Embed<>(value))));
  }

  private static Expr letrec(Expr body, Pat... definitions) {
    return new Expr.Match(
        Bind.of(new Pat.Loop(new Rec<>(new Pat.Many(List.of(definitions)))), body));
  }

  private static List<Expr> values(Pat letrec) {
    return ((Pat.Many) ((Pat.Loop) letrec).part().pattern())
        .parts().stream()
            .map(def -> ((Pat.Inside) ((Pat.Two) def).parts().second()).term().term())
            .toList();
  }

  @Test
  void nestedLetrecsOpenWithEachUseAtItsOwnBinder() {
    Expr inner = letrec(v(Y), define(Y, v(Z)), define(Z, lam(X, v(X))));
    Expr term = letrec(v(name("t")), define(name("t"), inner));
    Opened<Pat, Expr> outer = ((Expr.Match) term).scope().unbind();
    assertEquals(v(Patterns.binders(Expr.class, outer.pattern()).get(0)), outer.body());
    Expr value = values(outer.pattern()).get(0);
    Opened<Pat, Expr> opened = ((Expr.Match) value).scope().unbind();
    List<Name<Expr>> names = Patterns.binders(Expr.class, opened.pattern());
    assertEquals(v(names.get(0)), opened.body());
    assertEquals(List.of(v(names.get(1)), lam(X, v(X))), values(opened.pattern()));
    assertEquals(Set.of(), Terms.freeNames(List.of(term, value)));
  }

  @Test
  void onlyTheShiftedTypeOfALetrecHasItsNameFree() {
    var bind = Bind.of(new Rec<>(new Pair<>(def(X, v(X)), new Shift<>(new Embed<>(v(X))))), v(X));
    assertEquals(Set.of(X), Terms.freeNames(bind));
    assertAlike(
        Bind.of(new Rec<>(new Pair<>(def(Y, v(Y)), new Shift<>(new Embed<>(ONE)))), v(Y)),
        Terms.subst(X, ONE, bind));
  }

  @Test
  void theTypeOfAParameterIsFree() {
    assertEquals(Set.of(A), Terms.freeNames(Bind.of(new Pair<>(X, new Embed<>(tv(A))), v(X))));
  }

  @Test
  void theOtherComponentsOfAVariableAreSubstituted() {
    assertEquals(sized(A, ONE), Terms.subst(X, ONE, sized(A, v(X))));
    assertEquals(sized(A, ONE), Terms.instantiate(Bind.of(X, sized(A, v(X))), ONE));
  }

  @Test
  void substitutingIntoATelescopeRefusesToCapture() {
    var telescope = new Telescope<>(List.of(def(X, ONE), def(Y, v(Z))));
    assertRefused(() -> Patterns.subst(Z, v(X), telescope), "for z", "binder x", "freshen");
  }

  @Test
  void bindersOfDifferentSortsOrAritiesDoNotOpenTogether() {
    assertEquals(Optional.empty(), Bind.unbind2(Bind.of(X, ONE), Bind.of(A, ONE)));
    assertEquals(Optional.empty(), Bind.unbind2(Bind.of(List.of(X), 1), Bind.of(List.of(X, Y), 1)));
    assertEquals(
        Optional.empty(), Bind.unbind2(Bind.of(List.of(X, A), 1), Bind.of(List.of(X, Y), 1)));
  }

  @Test
  void bindersThatShareANameOpenTogether() {
    var both =
        Bind.unbind2(Bind.of(List.of(X, Y), v(X)), Bind.of(List.of(Y, Z), v(Z))).orElseThrow();
    List<Name<Expr>> names = both.first().pattern();
    assertEquals(names, both.second().pattern());
    assertEquals(List.of("x", "y"), names.stream().map(Name::text).toList());
    assertEquals(v(names.get(0)), both.first().body());
    assertEquals(v(names.get(1)), both.second().body());
  }

  @Test
  void instantiatingReachesTheTypeOfAnInnerParameter() {
    assertAlike(
        Bind.of(def(X, ONE), v(X)),
        Terms.instantiate(Bind.of(Y, Bind.of(def(X, v(Y)), v(X))), ONE));
  }

  @Test
  void digitsInANameAreKept() {
    assertEquals("λx01 @ x01 x1", print(lam(name("x01"), app(v(name("x01")), v(name("x1"))))));
  }

  @Test
  void namesThatShareATextArePrintedApartAndReadBack() {
    Expr substituted = Terms.subst(X, v(Y), lam(Y, v(X)));
    Name<Expr> other = X.fresh();
    Expr twice = lam(X, lam(other, app(v(X), v(other))));
    assertEquals("λy1 y", print(substituted));
    assertEquals("λx λx1 @ x x1", print(twice));
    for (Expr term : List.of(substituted, twice)) {
      assertAlike(term, parse(List.of(print(term).split(" ", -1)).iterator()));
    }
  }

  @Test
  void aHashSetHoldsOneIdentityFunction() {
    assertEquals(1, new HashSet<>(List.of(lam(X, v(X)), lam(Y, v(Y)))).size());
  }

  @Test
  void anInnerSetBindDoesNotHideAFirstUse() {
    var scheme = SetBind.of(List.of(A), SetBind.of(List.of(B), new Type.Arrow(tv(A), tv(B))));
    var outer = scheme.unbind();
    var inner = outer.body().unbind();
    assertEquals(
        new Type.Arrow(tv(outer.pattern().get(0)), tv(inner.pattern().get(0))), inner.body());
    assertApart(
        scheme, SetBind.of(List.of(A), SetBind.of(List.of(B), new Type.Arrow(tv(B), tv(A)))));
  }

  @Test
  void clearingAListAfterBindingChangesNothing() {
    List<Name<Expr>> pattern = new ArrayList<>(List.of(X, Y));
    List<Expr> body = new ArrayList<>(List.of(v(Y)));
    var bind = Bind.of(pattern, body);
    pattern.clear();
    body.clear();
    assertAlike(Bind.of(List.of(X, Y), List.of(v(Y))), bind);
  }

  private static String print(Expr term) {
    return print(term, NameScope.of(term));
  }

  private static String print(Expr term, NameScope scope) {
    if (term instanceof Expr.Lam lam) {
      NameScope.Entered<Name<Expr>, Expr> in = scope.open(lam.scope());
      return "λ" + in.scope().spell(in.pattern()) + " " + print(in.body(), in.scope());
    }
    return term instanceof Expr.App app
        ? "@ " + print(app.function(), scope) + " " + print(app.argument(), scope)
        : scope.spell(((Expr.Var) term).name());
  }

  private static Expr parse(Iterator<String> words) {
    String word = words.next();
    if (word.startsWith("λ")) {
      return lam(name(word.substring(1)), parse(words));
    }
    return word.equals("@") ? app(parse(words), parse(words)) : v(name(word));
  }
}

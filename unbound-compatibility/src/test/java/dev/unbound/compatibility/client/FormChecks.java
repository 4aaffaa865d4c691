package dev.unbound.compatibility.client;

import static dev.unbound.compatibility.client.Notation.A;
import static dev.unbound.compatibility.client.Notation.B;
import static dev.unbound.compatibility.client.Notation.ONE;
import static dev.unbound.compatibility.client.Notation.X;
import static dev.unbound.compatibility.client.Notation.Y;
import static dev.unbound.compatibility.client.Notation.Z;
import static dev.unbound.compatibility.client.Notation.arrow;
import static dev.unbound.compatibility.client.Notation.call;
import static dev.unbound.compatibility.client.Notation.def;
import static dev.unbound.compatibility.client.Notation.fun;
import static dev.unbound.compatibility.client.Notation.use;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.compatibility.client.Expr.Adapted;
import dev.unbound.compatibility.client.Expr.Group;
import dev.unbound.compatibility.client.Expr.Guava;
import dev.unbound.compatibility.client.Expr.Jdk;
import dev.unbound.compatibility.client.Expr.Jump;
import dev.unbound.compatibility.client.Expr.Let;
import dev.unbound.compatibility.client.Expr.LetAll;
import dev.unbound.compatibility.client.Expr.LetRec;
import dev.unbound.compatibility.client.Expr.LetStar;
import dev.unbound.compatibility.client.Expr.LetTwo;
import dev.unbound.compatibility.client.Expr.Lit;
import dev.unbound.compatibility.client.Expr.Noted;
import dev.unbound.compatibility.client.Expr.Outside;
import dev.unbound.compatibility.client.Expr.Scheme;
import dev.unbound.compatibility.client.Expr.Tree;
import dev.unbound.compatibility.client.Expr.TypeFun;
import dev.unbound.compatibility.client.Expr.Var;
import dev.unbound.compatibility.library.Rose;
import dev.unbound.compatibility.library.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.pcollections.TreePVector;

/** Each case of the client's syntax binds and is traversed as it should. */
class FormChecks {
  @Test
  void bindingFormsScopeAsDeclared() {
    Name<Expr> w = Name.of(Expr.class, "w");
    assertScopes((n, e) -> fun(n, call(use(n), e)));
    assertScopes((n, e) -> new Let(Bind.of(new Pair<>(n, new Embed<>(e)), use(n))));
    assertScopes((n, e) -> new LetAll(Bind.of(List.of(def(n, e), def(w, e)), use(n))));
    assertScopes((n, e) -> new LetTwo(Bind.of(new Rebind<>(def(n, e), def(w, use(n))), e)));
    assertScopes(
        (n, e) -> new LetStar(Bind.of(new Telescope<>(List.of(def(n, e), def(n, use(n)))), e)));
    assertScopes((n, e) -> new LetRec(Bind.of(new Rec<>(List.of(def(w, use(n)), def(n, e))), e)));
    assertScopes((n, e) -> new Group(TRec.of(List.of(def(n, call(use(n), e))))));
  }

  @Test
  void aShiftedTermIsOutsideItsRec() {
    Expr term =
        new Outside(Bind.of(new Rec<>(new Pair<>(X, new Shift<>(new Embed<>(use(X))))), use(X)));
    assertEquals(
        new Outside(Bind.of(new Rec<>(new Pair<>(Y, new Shift<>(new Embed<>(ONE)))), use(Y))),
        Terms.subst(X, ONE, term));
  }

  @Test
  void containersAreTraversed() {
    assertHolds(e -> new Jdk(Set.of(e, ONE), Map.of("k", e), Optional.of(e)));
    assertHolds(e -> new Guava(ImmutableList.of(e), ImmutableSet.of(e), ImmutableMap.of(e, e)));
  }

  @Test
  void theClientsAdapterAndTheLibrarysBothServe() {
    assertHolds(e -> new Adapted(new Labelled<>("l", e), TreePVector.singleton(e)));
    assertFalse(Terms.alphaEquals(new Labelled<>("l", ONE), new Labelled<>("m", ONE)));
  }

  @Test
  void theLibrarysGenericSyntaxHoldsTheClients() {
    assertHolds(e -> new Tree(new Rose.Fork<>(List.of(new Rose.Tip<>(ONE), new Rose.Tip<>(e)))));
  }

  @Test
  void theLibrarysSyntaxWorksAlone() {
    Type type = new Type.Product(TreePVector.singleton(new Type.Forall(Bind.of(A, arrow(A, B)))));
    assertEquals(
        new Type.Product(TreePVector.singleton(new Type.Forall(Bind.of(B, arrow(B, A))))),
        Terms.subst(B, new Type.TypeVar(A), type));
  }

  @Test
  void aVariablesOtherComponentsAreTraversedUntilItIsReplaced() {
    Expr annotated = new Var(X, Optional.of(new Type.Forall(Bind.of(B, arrow(B, A)))));
    Type expected = new Type.Forall(Bind.of(A, new Type.Arrow(new Type.TypeVar(A), Type.Base.INT)));
    TypeFun abstracted = new TypeFun(Bind.of(A, annotated));
    assertEquals(
        new Var(X, Optional.of(expected)), Terms.instantiate(abstracted.scope(), Type.Base.INT));
    assertEquals(new TypeFun(Bind.of(B, ONE)), Terms.<Expr, Expr>subst(X, ONE, abstracted));
  }

  @Test
  void aSchemeIgnoresTheOrderOfItsNames() {
    Scheme scheme = new Scheme(SetBind.of(List.of(B, A), arrow(A, B)));
    assertEquals(new Scheme(SetBind.of(List.of(B, A), arrow(B, A))), scheme);
    Opened<List<Name<Type>>, Type> opened = scheme.scope().unbind();
    assertEquals(arrow(opened.pattern().get(0), opened.pattern().get(1)), opened.body());
    assertNotEquals(
        SetBind.of(List.of(A, B), arrow(A, A)), SetBind.keepingUnused(List.of(A, B), arrow(A, A)));
  }

  @Test
  void aBareNameIsRenamedButNotReplaced() {
    Expr jump = new Jump(X);
    assertSame(jump, Terms.subst(X, ONE, jump));
    assertEquals(new Jump(Y), Terms.rename(X, Y, jump));
  }

  @Test
  void anIgnoredTermIsSubstitutedAndAnOpaqueOneIsNot() {
    Expr noted = new Noted(new Ignore<>(use(X)), use(X));
    Expr result = Terms.subst(X, ONE, noted);
    assertTrue(Terms.alphaEquals(noted, result));
    assertEquals(ONE, ((Noted) result).note().value());
    assertEquals(use(X), ((Noted) result).origin());
  }

  /** The form binds the name that it is given, and must not capture it in a substituted term. */
  private static void assertScopes(BiFunction<Name<Expr>, Expr, Expr> form) {
    Expr term = form.apply(X, use(Y));
    assertEquals(Set.of(Y), Terms.freeNames(term));
    assertEquals(form.apply(Z, use(Y)).hashCode(), term.hashCode());
    assertEquals(form.apply(Z, use(X)), Terms.subst(Y, use(X), term));
    assertHolds(e -> form.apply(Z, e));
  }

  /** Once near the root, and once so deep that the core stops recursing through generated code. */
  private static void assertHolds(UnaryOperator<Expr> form) {
    for (int depth : new int[] {0, 2000}) {
      Expr open = under(depth, form.apply(use(X)));
      Expr closed = under(depth, form.apply(new Lit(7)));
      assertEquals(Set.of(X), Terms.freeNames(open));
      assertFalse(Terms.alphaEquals(open, closed));
      assertTrue(Terms.alphaEquals(closed, Terms.subst(X, new Lit(7), open)));
      assertTrue(Terms.alphaEquals(closed, Terms.instantiate(Bind.of(X, open), new Lit(7))));
    }
  }

  private static Expr under(int depth, Expr bottom) {
    Expr term = bottom;
    for (int i = 0; i < depth; i++) {
      term = call(term);
    }
    return term;
  }
}

package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.assertAlike;
import static dev.unbound.Build.assertApart;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.lams;
import static dev.unbound.Build.names;
import static dev.unbound.Build.sized;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Variable cases that are more than a name. */
class VariablesTest {
  @Syntax
  sealed interface Placed {
    @Variable
    record Use(int line, Name<Placed> name) implements Placed {}
  }

  @Syntax
  sealed interface Typed {
    @Variable
    record Use(Expr type, Name<Typed> name) implements Typed {}
  }

  @Syntax
  sealed interface Generic<T> {
    @Variable
    record Use<T>(T data, Name<Generic<T>> name) implements Generic<T> {}
  }

  @Test
  void eachUseKeepsItsOwnLeaves() {
    Name<Placed> p = Name.of(Placed.class, "p");
    var opened = Bind.of(p, List.of(new Placed.Use(1, p), new Placed.Use(2, p))).unbind();
    assertEquals(
        List.of(new Placed.Use(1, opened.pattern()), new Placed.Use(2, opened.pattern())),
        opened.body());
  }

  @Test
  void aComponentBeforeTheNameIsTraversed() {
    Name<Typed> t = Name.of(Typed.class, "t");
    Typed use = new Typed.Use(v(X), t);
    assertEquals(List.of(X, t), List.copyOf(Terms.freeNames(use)));
    assertEquals(new Typed.Use(ONE, t), Terms.rewrite(Expr.class, e -> ONE, use));
    Typed value = new Typed.Use(ONE, t);
    assertEquals(value, Terms.instantiate(Bind.of(t, use), value));
  }

  @Test
  void soIsAGenericOne() {
    Name<Generic<Expr>> g = Name.of(Generic.class, "g");
    Generic<Expr> use = new Generic.Use<>(v(X), g);
    assertEquals(new Generic.Use<>(ONE, g), Terms.subst(X, ONE, use));
    assertEquals(new Generic.Use<>(ONE, g), Terms.rewrite(Expr.class, e -> ONE, use));
  }

  @Test
  void aVariableThatIsOnlyANameIsSharedBetweenSettledTerms() {
    assertSame(Forms.template(Bind.of(X, v(X))).body, Forms.template(Bind.of(Y, v(Y))).body);
  }

  @Test
  void boundNamesComeBeforeFreeOnesAndOuterBeforeInner() {
    assertTrue(Terms.compare(lam(X, v(X)), lam(X, v(Y))) < 0);
    assertTrue(Terms.compare(lam(X, v(Y)), lam(X, v(X))) > 0);
    assertTrue(Terms.compare(lam(Y, lam(X, v(Y))), lam(Y, lam(X, v(X)))) < 0);
  }

  @Test
  void aVariableThatIsNotReplacedKeepsItsComponents() {
    Expr term = lam(X, tuple(v(Y), sized(A, lam(Z, v(Z)))));
    assertAlike(lam(X, tuple(ONE, sized(A, lam(Z, v(Z))))), Terms.subst(Y, ONE, term));
  }

  @Test
  void usesOfDistantBindersAreToldApart() {
    List<Name<Expr>> names = names(300);
    assertAlike(
        Bind.of(names, uses(names)), Bind.of(Lists.reverse(names), uses(Lists.reverse(names))));
    assertApart(Bind.of(names, v(names.get(0))), Bind.of(names, v(names.get(1))));
    assertEquals(new Opened<>(names, uses(names)), Bind.of(names, uses(names)).unbindAs(names));
  }

  @Test
  void shadowingHoldsUnderManyBinders() {
    List<Name<Expr>> names = names(40);
    Function<Name<Expr>, Expr> shadowed =
        inner ->
            lam(
                X,
                tuple(
                    lam(inner, lams(names, tuple(v(inner), lam(X, v(X)), v(inner)))),
                    v(X),
                    v(names.get(39))));
    assertAlike(shadowed.apply(Y), shadowed.apply(X));
    assertEquals(Set.of(names.get(39)), Terms.freeNames(shadowed.apply(X)));
  }
}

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
import static dev.unbound.Build.def;
import static dev.unbound.Build.name;
import static dev.unbound.Build.names;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AltTest {
  private static Object left(Object... parts) {
    return new Pair<>("L", List.of(parts));
  }

  private static Object right(Object... parts) {
    return new Pair<>("R", List.of(parts));
  }

  private static Alt<Object> or(Object... alternatives) {
    return new Alt<>(List.of(alternatives));
  }

  @Test
  void theFirstAlternativeOrdersTheBinders() {
    Bind<Alt<Object>, Expr> bind = Bind.of(or(left(X, Y), right(Y, X)), v(X));
    assertEquals(2, bind.arity());
    assertAlike(Bind.of(or(left(Z, X), right(X, Z)), v(Z)), bind);
    assertApart(Bind.of(or(left(X, Y), right(X, Y)), v(X)), bind);
    assertEquals(ONE, Terms.instantiateAll(bind, List.of(ONE, TWO)));
    assertEquals(new Opened<>(or(left(Z, X), right(X, Z)), v(Z)), bind.unbindAs(List.of(Z, X)));
    assertEquals(
        "<Alt[Pair[first=L, second=[x, y]], Pair[first=R, second=[y, x]]]>Var[name=x]",
        bind.toString());
  }

  @Test
  void aNameThatSomeAlternativeLacksIsRefused() {
    assertRefused(() -> Bind.of(or(left(X, Y), right(X)), ONE), "binds y in one alternative");
    assertRefused(() -> Bind.of(or(left(X), right(X), right(Y, X)), ONE), "binds y in one");
    assertRefused(() -> Bind.of(or(left(X, Y), right(X, or(Y, left()))), ONE), "binds y in one");
    assertRefused(() -> Bind.of(or(X, Name.of(Type.class, "x")), ONE), "binds x in one");
    assertRefused(() -> or(), "at least one");
    assertRefused(() -> Terms.freeNames(or(X)), "Alt in a term");
  }

  @Test
  void noAlternativeMayRepeatANameEvenByShadowing() {
    Object shadowing = new Rebind<>(X, X);
    for (Object pattern :
        List.of(
            or(shadowing),
            or(shadowing, X),
            or(X, shadowing),
            or(X, left(X, or(X, X))),
            or(new Rebind<>(X, or(X)), X))) {
      assertRefused(() -> Bind.of(pattern, ONE), "binds x");
    }
    assertRefused(() -> Bind.of(left(X, or(X, X)), ONE), "binds x twice");
    assertRefused(() -> Bind.of(left(or(X, X), X), ONE), "binds x twice");
    Object steps = new Telescope<>(List.of(X, or(X, X), or(X, X), X));
    assertEquals(TWO, Terms.instantiateAll(Bind.of(steps, v(X)), List.of(ONE, ONE, ONE, TWO)));
  }

  @Test
  void anEmbeddedTermSeesWhatItWouldInItsAlternativeAlone() {
    Embed<Expr> both = new Embed<>(app(v(X), v(Y)));
    assertEquals(Set.of(Y), Patterns.freeNames(or(left(X, Y), new Rebind<>(X, left(both, Y)))));
    assertEquals(Set.of(X), Patterns.freeNames(or(left(X, Y), new Rebind<>(Y, left(both, X)))));
    assertEquals(Set.of(X, Y), Patterns.freeNames(or(left(X, Y), right(both, X, Y))));
    assertEquals(Set.of(), Patterns.freeNames(new Rec<>(or(left(X, Y), right(both, X, Y)))));
    assertEquals(Set.of(), Patterns.freeNames(new Rebind<>(or(left(X, Y), right(Y, X)), both)));
  }

  @Test
  void theOperationsOnPatternsTakeIt() {
    Object pattern = or(left(X, Y), new Rebind<>(Y, right(X, new Embed<>(app(v(Y), v(Z))))));
    assertEquals(List.of(X, Y), Patterns.binders(pattern));
    Pair<Object, Permutation> fresh = Patterns.freshen(pattern);
    assertEquals(
        List.of(fresh.second().apply(X), fresh.second().apply(Y)), Patterns.binders(fresh.first()));
    assertTrue(Patterns.alphaEquals(pattern, fresh.first()));
    assertEquals(Set.of(X), Patterns.freeNames(Patterns.subst(Z, v(X), pattern)));
    assertRefused(() -> Patterns.subst(Z, v(Y), pattern), "capture");
  }

  @Test
  void firstRepeatIsTheFirstBinderThatBindRefuses() {
    Map<Object, Name<?>> faults =
        Map.of(
            List.of(X, Y, Z, Y, X),
            Y,
            new Rebind<>(left(X, Y), left(X, Z, Z)),
            Z,
            or(left(X, Y), right(Y, X, X)),
            X,
            or(left(X, Y), right(X)),
            Y,
            or(left(X), right(Z, X)),
            Z);
    faults.forEach(
        (pattern, name) -> {
          int place = Patterns.firstRepeat(pattern).orElseThrow();
          assertEquals(name, Patterns.binders(pattern).get(place));
          assertRefused(() -> Bind.of(pattern, ONE), "binds " + name);
        });
    assertEquals(OptionalInt.of(3), Patterns.firstRepeat(List.of(X, Y, Z, Y, X)));
    assertEquals(OptionalInt.of(10), Patterns.firstRepeat(List.of(names(10), name("v3"))));
    for (Object fine : List.of(X, List.of(), new Rebind<>(X, X), or(X, X), def(X, v(X)))) {
      assertEquals(OptionalInt.empty(), Patterns.firstRepeat(fine));
    }
  }

  @Test
  void manyAlternativesOrNamesAreLinear() {
    Allocation.assertLinear(
        n -> List.of(names(n), Lists.reverse(names(n))),
        lists -> Bind.of(new Alt<>(lists), uses(lists.get(0))).unbind());
    Allocation.assertLinear(
        n -> Collections.nCopies(n, X), all -> Bind.of(new Alt<>(all), v(X)).unbind());
  }
}

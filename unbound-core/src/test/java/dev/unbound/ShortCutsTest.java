package dev.unbound;

import static dev.unbound.Build.A;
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
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableMap;
import dev.unbound.internal.binder.Binders;
import dev.unbound.internal.binder.Closure;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A short cut that is never taken gives right answers slowly, so only these tests would notice. */
class ShortCutsTest {
  private static final int SIZE = 4000;

  /** Applications and binders, with nothing shared. */
  private static Expr bushy(int size, Expr leaf) {
    if (size < 4) {
      return app(v(Y), leaf);
    }
    Expr left = bushy(size / 2, leaf);
    Expr right = bushy(size / 2, leaf);
    return size % 5 == 0 ? app(left, lam(X, app(v(X), right))) : app(left, right);
  }

  private static Expr settled(Expr term) {
    assertFalse(Terms.freeNames(term).isEmpty());
    return term;
  }

  /** Of the second of two runs, so that classes have been loaded. */
  private static <T> void assertAllocates(int most, Supplier<T> input, Consumer<T> work) {
    work.accept(input.get());
    T second = input.get();
    long bytes = Allocation.of(() -> work.accept(second));
    assertTrue(bytes < (long) most * SIZE, () -> bytes / SIZE + " bytes for each node");
  }

  @Test
  void equalTreesAreComparedWithoutAllocating() {
    assertAllocates(
        1,
        () -> List.of(settled(lam(Z, bushy(SIZE, ONE))), settled(lam(Z, bushy(SIZE, ONE)))),
        both -> assertTrue(Terms.alphaEquals(both.get(0), both.get(1))));
  }

  @Test
  void aLayerIsHashedAndSearchedWithoutAllocating() {
    Supplier<Expr> layer =
        () ->
            Stream.generate(() -> Nesting.LEFT_SPINE.around(v(Y), 40))
                .limit(SIZE / 40)
                .collect(Collectors.collectingAndThen(Collectors.toList(), Expr.Tuple::new));
    assertAllocates(2, layer, Terms::alphaHash);
    assertAllocates(2, layer, term -> assertEquals(Set.of(Y), Terms.freeNames(term)));
    assertAllocates(2, layer, term -> assertSame(term, Terms.subst(X, ONE, term)));
  }

  @Test
  void settlingASubstitutionKeepsWhatItDoesNotChange() {
    Expr kept = tuple(lam(X, app(v(X), v(Y))), lam(X, v(X)), sized(A, ONE));
    Expr term = lam(X, app(kept, lam(X, lam(X, v(Z)))));
    Object before = ((Expr.App) Forms.template(scope(term)).body).function();
    Expr result = Terms.subst(Z, app(ONE, v(Y)), term);
    assertSame(before, ((Expr.App) Forms.template(scope(result)).body).function());
    assertAlike(lam(X, app(kept, lam(X, lam(X, app(ONE, v(Y)))))), result);
  }

  @Test
  void closuresThatAreAlikeAreSettledOnce() {
    for (Expr value : List.of(app(ONE, ONE), new Expr.Bag(Set.of(v(Z))))) {
      Expr shared = lam(X, lam(X, v(Y)));
      Expr.App result = (Expr.App) Terms.subst(Y, value, app(shared, shared));
      assertEquals(Terms.freeNames(value), Terms.freeNames(result));
      assertSame(
          Forms.template(scope(result.function())), Forms.template(scope(result.argument())));
    }
  }

  @Test
  void aValueBringsItsFlags() {
    assertAlike(
        lam(X, lam(X, app(note(ONE), v(Z)))),
        Terms.subst(Y, note(v(name("w"))), lam(X, lam(X, app(v(Y), v(Z))))));
  }

  @Test
  void aMapOfLeavesIsNumberedInTheOrderOfItsKeys() {
    BinaryOperator<Expr> backwards = (a, b) -> new Expr.Fields(ImmutableMap.of("b", b, "a", a));
    Expr forwards = lam(X, new Expr.Fields(ImmutableMap.of("a", v(Y), "b", app(v(Z), ONE))));
    Expr closed = lam(X, backwards.apply(v(Y), app(v(Z), ONE)));
    Expr substituted =
        Terms.subst(name("w"), app(v(Z), ONE), lam(X, backwards.apply(v(Y), v(name("w")))));
    for (Expr term : List.of(closed, substituted)) {
      assertAlike(forwards, term);
      assertEquals(List.of(Y, Z), List.copyOf(Terms.freeNames(term)));
    }
  }

  @Test
  void aTermInAWideBinderBesideTheWidestIsReadInOrder() {
    Expr value = app(v(Z), v(Y));
    Expr beside = Terms.subst(X, value, lam(Y, app(v(X), uses(names(35)))));
    List<Name<?>> order =
        List.copyOf(Terms.freeNames(lam(X, app(beside, lam(X, uses(names(50)))))));
    assertEquals(List.of(Z, Y), order.subList(0, 2));
    assertEquals(names(50), order.subList(2, order.size()));
  }

  @Test
  void twoClosuresAreEqualJustIfTheirEntriesAreTheVerySame() {
    for (int size : new int[] {3, 40}) {
      Expr term = lam(X, app(v(Y), uses(names(size))));
      Function<Expr, Closure> closure = t -> Binders.closure(scope(t));
      Closure original = closure.apply(term);
      Closure back = closure.apply(Terms.rename(Z, Y, Terms.rename(Y, Z, term)));
      assertEquals(original, back);
      assertEquals(original.hashCode(), back.hashCode());
      Closure renamed = closure.apply(Terms.rename(Y, Z, term));
      assertNotEquals(original, renamed);
      assertNotEquals(original.hashCode(), renamed.hashCode());
      assertNotEquals(original, closure.apply(lam(X, app(v(Y), uses(names(size))))));
      Closure one = closure.apply(Terms.subst(Y, ONE, term));
      assertEquals(one, closure.apply(Terms.subst(Y, ONE, term)));
      assertNotEquals(one, closure.apply(Terms.subst(Y, new Expr.Lit(1), term)));
    }
  }

  @Test
  void aNewNameIsRuledOutWithoutSettling() {
    for (int size : new int[] {3, 40}) {
      Expr term = Terms.subst(Y, app(v(Z), ONE), lam(X, app(v(Y), uses(names(size)))));
      Name<Expr> later = X.fresh();
      assertFalse(Terms.occursFree(later, term));
      assertSame(term, Terms.substAll(Map.of(later, ONE, X.fresh(), TWO), term));
      assertTrue(Forms.isSuspended(scope(term)));
      assertTrue(Terms.occursFree(Z, term));
      assertFalse(Forms.isSuspended(scope(term)));
    }
  }

  @Test
  void aClosedBinderIsHashedOnceWhereverItStands() {
    Expr closed = lams(names(40), uses(names(40)));
    Terms.alphaHash(lam(X, closed));
    assertNotNull(Forms.template(scope(closed)).hashed());
    Expr open = lam(X, uses(names(40)));
    Terms.alphaHash(open);
    assertNull(Forms.template(scope(open)).hashed());
  }
}

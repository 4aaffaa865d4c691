package dev.unbound;

import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertAlike;
import static dev.unbound.Build.assertApart;
import static dev.unbound.Build.assertFails;
import static dev.unbound.Build.assertRefused;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultimap;
import com.google.common.collect.ImmutableSet;
import dev.unbound.internal.shape.Leaves;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Values that are not syntax: which pass as leaves, and how they compare. */
class LeavesTest {
  @Syntax
  record Box<T>(T value) {}

  @Syntax
  record Tagged(@Opaque Object tag, Expr term) {}

  record Position(int line, List<String> files, Optional<? extends BigDecimal> cost) {}

  record Holder(Object value) {}

  record Forgotten(Name<Expr> name) {}

  record Forgetful(Map<String, List<Expr>> terms) {}

  sealed interface Choice {}

  record Harmless(Choice next) implements Choice {}

  record Harmful(Name<Expr> name) implements Choice {}

  static class Base {
    Object inherited;

    Base(Object inherited) {
      this.inherited = inherited;
    }
  }

  static final class Derived extends Base {
    Derived(Object inherited) {
      super(inherited);
    }
  }

  @Test
  void whatHoldsNoNameIsALeaf() {
    Base cycle = new Base(null);
    cycle.inherited = cycle;
    for (Object leaf :
        List.of(
            1,
            "s",
            DayOfWeek.MONDAY,
            LocalDate.EPOCH,
            Path.of("p"),
            String.class,
            new int[] {1},
            new Object[] {"s"},
            new Position(1, List.of(), Optional.empty()),
            new Harmless(null),
            new Holder(List.of(new Holder(1))),
            new Derived("s"),
            cycle)) {
      var opened = Bind.of(new Pair<>(X, leaf), new Box<>(new Pair<>(leaf, v(X)))).unbind();
      assertSame(leaf, opened.pattern().second());
      assertSame(leaf, opened.body().value().first());
      assertEquals(Set.of(opened.pattern().first()), Terms.freeNames(opened.body()));
    }
  }

  @Test
  void whatHidesANameIsRefused() {
    Supplier<Expr> capturing = Optional.of(v(X))::orElseThrow;
    for (Object hiding :
        List.of(
            new Forgotten(X),
            new Forgetful(Map.of("k", List.of(v(X)))),
            new Holder(lam(X, ONE)),
            new Harmless(new Harmful(X)),
            new Derived(X),
            new Object[] {X},
            new Name<?>[] {X},
            new ArrayDeque<>(List.of(X)),
            new AtomicReference<>(X),
            Map.entry(1, X),
            ImmutableMultimap.of(1, X),
            capturing)) {
      String type = hiding.getClass().getTypeName();
      assertFails(
          IllegalStateException.class, () -> Bind.of(X, new Box<>(hiding)), type, "@Syntax");
      assertFails(IllegalStateException.class, () -> Bind.of(hiding, ONE), type);
      assertFails(IllegalStateException.class, () -> Terms.subst(X, ONE, hiding), type);
      assertFails(IllegalStateException.class, () -> Terms.alphaHash(List.of(hiding)), type);
      assertFails(IllegalStateException.class, () -> Terms.compare(hiding, 1), type);
    }
  }

  @Test
  void anOpaqueComponentIsNeverEntered() {
    Holder tag = new Holder(X);
    Tagged term = new Tagged(tag, v(X));
    assertAlike(new Tagged(new Holder(X), ONE), Terms.subst(X, ONE, term));
    assertEquals(Set.of(), Terms.freeNames(new Tagged(tag, ONE)));
    assertEquals(1, Terms.subterms(Expr.class, new Tagged(ONE, TWO)).count());
    assertEquals("Tagged[tag=t, term=Lit[value=1]]", Terms.show(new Tagged("t", ONE)));
  }

  @Test
  void aNullComponentIsALeaf() {
    Expr term =
        new Expr.Tuple(
            Arrays.asList(
                app(null, v(X)),
                null,
                new Expr.Var(null),
                new Expr.Lam(null),
                new Expr.Goto(null)));
    Expr expected =
        new Expr.Tuple(
            Arrays.asList(
                app(null, ONE), null, new Expr.Var(null), new Expr.Lam(null), new Expr.Goto(null)));
    assertAlike(expected, Terms.instantiate(Bind.of(X, term), ONE));
    assertAlike(expected, Terms.rewrite(Expr.class, e -> e.equals(v(X)) ? ONE : e, term));
    assertApart(app(null, ONE), app(ONE, ONE));
    assertApart(new Expr.Lam(null), lam(X, ONE));
    assertEquals(
        1,
        Bind.of(Arrays.asList(null, X, new Embed<>(null)), ONE).unbind().pattern().stream()
            .filter(Objects::isNull)
            .count());
  }

  @Test
  void leavesAreOrderedByComparable() {
    assertAscending(null, 1, 2, "a", "b", DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    assertAscending(List.of(), List.of(1), List.of(1, 0), List.of(2));
    assertAscending(ImmutableSet.of(3, 1), ImmutableSet.of(2, 3));
    assertAscending(ImmutableMap.of(2, "a", 1, "a"), ImmutableMap.of(1, "b", 2, "a"));
    assertAscending(Optional.empty(), Optional.of(1), Optional.of(2));
    assertAscending(1, List.of(1), Optional.of(1));
  }

  /** Both as traversed values and as opaque ones. */
  private static void assertAscending(Object... values) {
    for (int i = 1; i < values.length; i++) {
      Object a = values[i - 1];
      Object b = values[i];
      assertTrue(Terms.compare(a, b) < 0, a + " < " + b);
      assertTrue(Terms.compare(new Tagged(a, TWO), new Tagged(b, ONE)) < 0, a + " < " + b);
      assertApart(new Tagged(a, ONE), new Tagged(b, ONE));
      assertApart(new Box<>(a), new Box<>(b));
    }
  }

  @Test
  void unequalLeavesWithNoOrderAreNamed() {
    assertEquals(0, Terms.compare(new Holder(1), new Holder(1)));
    assertRefused(
        () -> Terms.compare(new Holder(1), new Holder(2)), "LeavesTest$Holder Comparable");
    assertRefused(() -> Terms.<Object>compare(1, new Holder(2)), "LeavesTest$Holder Comparable");
    assertRefused(() -> Terms.<Object>compare(new Holder(2), 1), "LeavesTest$Holder Comparable");
    assertRefused(() -> Terms.compare(new BigDecimal("1.0"), new BigDecimal("1.00")), "BigDecimal");
  }

  @Test
  void keysWithNoOrderStillGiveOneOrderOfFreeNames() {
    var one = ImmutableMap.of(new Holder("Aa"), v(X), new Holder("BB"), v(Y), new Holder(1), v(Z));
    var other = ImmutableMap.copyOf(one.entrySet().asList().reverse());
    assertAlike(one, other);
    assertEquals(List.of(Z, X, Y), List.copyOf(Terms.freeNames(one)));
    assertEquals(List.of(Z, X, Y), List.copyOf(Terms.freeNames(other)));
  }

  @Test
  void aCollectionOfLeavesInARecordKeepsItsClass() {
    EnumSet<DayOfWeek> days = EnumSet.of(DayOfWeek.MONDAY);
    assertSame(days, Bind.of(X, new Box<>(days)).unbind().body().value());
  }

  @Test
  void aCollectionOfTermsInAGenericRecordIsCopied() {
    List<Expr> items = new ArrayList<>(List.of(v(X)));
    var bind = Bind.of(X, new Box<>(items));
    items.clear();
    assertEquals(new Box<>(List.of(ONE)), Terms.instantiate(bind, ONE));
  }

  record Cached(int value) {
    static final Name<Expr> UNRELATED = X;
  }

  record Plain(
      int count,
      Path path,
      DayOfWeek day,
      Number number,
      Class<?> type,
      Pair<String, Ignore<Integer>> pair,
      Position position,
      Cached cached,
      Sealed sealed) {}

  sealed interface Sealed {}

  record Linked(Sealed next) implements Sealed {}

  record Wild(List<? extends Name<?>> names) {}

  record Open(Base base) {}

  record Callback(Runnable run) {}

  record Generic<T>(T value) {}

  record Wrapped(Generic<Name<Expr>> generic) {}

  @Test
  void typesAloneClearAClassWhereTheyCan() {
    for (Class<?> type : List.of(Plain.class, String.class, LocalDate.class, String[].class)) {
      assertTrue(Leaves.cannotHoldNames(type), type::getName);
    }
    for (Class<?> type :
        List.of(
            Holder.class,
            Forgotten.class,
            Forgetful.class,
            Harmless.class,
            Derived.class,
            Wild.class,
            Open.class,
            Callback.class,
            Wrapped.class,
            Expr[].class,
            Expr.Lit.class,
            AtomicReference.class,
            Exception.class,
            Properties.class,
            Function.identity().getClass())) {
      assertFalse(Leaves.cannotHoldNames(type), type::getName);
    }
  }

  record Vouched(@Opaque Object cache, Object other) {}

  record AllVouched(@Opaque Runnable callback) {}

  @Test
  void anOpaqueComponentOfALeafIsNotInspected() {
    Vouched leaf = new Vouched(new ArrayDeque<>(List.of(1)), "s");
    assertSame(leaf, Bind.of(X, new Box<>(leaf)).unbind().body().value());
    assertTrue(Leaves.cannotHoldNames(AllVouched.class));
    assertFails(IllegalStateException.class, () -> Terms.freeNames(new Vouched(1, X)), "Vouched");
  }
}

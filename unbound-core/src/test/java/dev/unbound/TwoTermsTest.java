package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertFails;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.note;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code align} and {@code equalsUpTo}. */
class TwoTermsTest {
  private static final Expr AT = new Expr.Text("at");
  private static final Expr SUCC = new Expr.Text("succ");
  private static final Expr ADD = new Expr.Text("add");

  private static Optional<List<Aligned<Expr>>> align(Expr a, Expr b) {
    return Terms.align(Expr.class, a, b);
  }

  private static Expr at(Expr term) {
    return tuple(AT, term);
  }

  private static Expr peel(Expr term) {
    Expr rest = term;
    while (rest instanceof Expr.Tuple t && t.items().size() == 2 && t.items().get(0) == AT) {
      rest = t.items().get(1);
    }
    return rest;
  }

  /** With positions, beta, and {@code add (succ m) n = succ (add m n)}, where zero is ONE. */
  private static Expr weakHead(Expr term) {
    Expr e = peel(term);
    if (e instanceof Expr.App app && weakHead(app.function()) instanceof Expr.Lam lam) {
      return weakHead(Terms.instantiate(lam.scope(), app.argument()));
    }
    if (e instanceof Expr.Tuple t && t.items().get(0) == ADD) {
      return weakHead(t.items().get(1)) instanceof Expr.App m
          ? app(SUCC, at(tuple(ADD, m.argument(), t.items().get(2))))
          : weakHead(t.items().get(2));
    }
    return e;
  }

  private static Expr repeat(int times, Expr start, UnaryOperator<Expr> step) {
    return Stream.iterate(start, step).skip(times).findFirst().orElseThrow();
  }

  @Test
  void bothSidesAreOpenedWithTheSameNames() {
    Aligned<Expr> bodies =
        align(lam(X, app(v(Z), v(X))), lam(Y, app(ONE, v(Y)))).orElseThrow().get(0);
    Name<Expr> x = bodies.binders().get(0).as(Expr.class).orElseThrow();
    assertEquals(new Aligned<>(List.of(x), app(v(Z), v(x)), app(ONE, v(x))), bodies);
    assertEquals(
        List.of(new Aligned<>(List.of(), v(Z), ONE), new Aligned<>(List.of(), v(x), v(x))),
        align(bodies.left(), bodies.right()).orElseThrow());
  }

  @Test
  void nodesThatDifferAboveTheirChildrenAreNotAligned() {
    Function<Pat, Expr> match = p -> new Expr.Match(Bind.of(p, ONE));
    List<Expr> all =
        List.of(
            ONE,
            TWO,
            v(X),
            v(Y),
            new Expr.Goto(X),
            new Expr.Goto(null),
            tuple(ONE),
            tuple(ONE, ONE),
            new Expr.Fields(Map.of("a", ONE)),
            new Expr.Fields(Map.of("b", ONE)),
            new Expr.Fields(Collections.singletonMap("b", null)),
            new Expr.Bag(Set.of(ONE)),
            new Expr.Bag(Set.of(TWO)),
            new Expr.Table(Map.of(ONE, ONE)),
            new Expr.Table(Map.of(TWO, ONE)),
            match.apply(new Pat.Binder(X)),
            match.apply(new Pat.Binder(A)),
            match.apply(new Pat.Many(List.of(new Pat.Binder(X)))),
            new Expr.Gen(SetBind.of(List.of(X), v(X))),
            new Expr.Gen(SetBind.of(List.of(X), ONE)));
    for (Expr a : all) {
      all.forEach(b -> assertEquals(a == b, align(a, b).isPresent(), a + " and " + b));
    }
  }

  @Test
  void valuesArePairedByKeyAndWhatIsIgnoredOrInASetIsNot() {
    Expr left = new Expr.Fields(ImmutableMap.of("b", v(X), "a", v(Y)));
    Expr right = new Expr.Fields(ImmutableMap.of("a", ONE, "b", TWO));
    assertEquals(
        List.of(new Aligned<>(List.of(), v(Y), ONE), new Aligned<>(List.of(), v(X), TWO)),
        align(left, right).orElseThrow());
    assertEquals(Optional.of(List.of()), align(note(ONE), note(TWO)));
    assertEquals(
        Optional.of(List.of()),
        align(new Expr.Bag(Set.of(lam(X, v(X)))), new Expr.Bag(Set.of(lam(Y, v(Y))))));
  }

  @Test
  void aSetBindersNamesArePairedByFirstUseUnlessTheCallerTakesThem() {
    Expr left = lam(Z, new Expr.Gen(SetBind.of(List.of(X, Y), tuple(v(Y), v(X), ONE))));
    Expr right = lam(Z, new Expr.Gen(SetBind.of(List.of(X, Y), tuple(v(X), v(Y), TWO))));
    Aligned<Expr> sets = align(left, right).orElseThrow().get(0);
    Aligned<Expr> bodies = align(sets.left(), sets.right()).orElseThrow().get(0);
    assertEquals(
        List.of(true, true, false),
        align(bodies.left(), bodies.right()).orElseThrow().stream()
            .map(pair -> pair.left().equals(pair.right()))
            .toList());
    List<Aligned<Object>> taken = new ArrayList<>();
    assertEquals(
        Optional.of(List.of()), Terms.align(Expr.class, sets.left(), sets.right(), taken::add));
    assertEquals(List.of(((Expr.Gen) sets.left()).scope()), Lists.transform(taken, Aligned::left));
    assertEquals(
        Optional.empty(), Terms.align(Expr.class, sets.left(), sets.right(), pair -> false));
    assertTrue(Terms.align(Expr.class, sets.left(), sets.left(), pair -> false).isPresent());
  }

  @Test
  void withTheIdentityItIsAlphaEquivalence() {
    Multiset<Boolean> outcomes = HashMultiset.create();
    Samples.forAll(
        600,
        sample -> {
          Tree.Sym from = sample.trees().sym(false);
          Tree.Sym to = sample.trees().sym(false);
          Expr copy = sample.bridge().copy(sample.tree());
          int target = sample.random().nextInt(20);
          AtomicInteger count = new AtomicInteger();
          Expr changed =
              ScopeTree.of(Expr.class, copy)
                  .rewrite((node, e) -> count.getAndIncrement() == target ? app(e, e) : e);
          Expr renamed =
              sample
                  .bridge()
                  .copy(
                      Naive.replace(
                          Map.of(),
                          from.equals(to) ? Map.of() : Map.of(from, to, to, from),
                          sample.tree()));
          for (Expr other : List.of(copy, changed, renamed)) {
            boolean equal = Terms.equalsUpTo(Expr.class, e -> e, sample.term(), other);
            assertEquals(Terms.alphaEquals(sample.term(), other), equal);
            outcomes.add(equal);
          }
        });
    assertTrue(outcomes.count(true) > 600 && outcomes.count(false) > 400, outcomes::toString);
  }

  @Test
  void theBindersOfAPairAreThoseOfTheTree() {
    Samples.forAll(
        300,
        sample -> {
          Expr term = sample.term();
          if (term instanceof Expr.Match
              || term instanceof Expr.Group
              || term instanceof Expr.Lam) {
            Function<List<Name<?>>, List<String>> texts =
                names -> Lists.transform(names, Name::text);
            List<List<String>> seen =
                ScopeTree.of(Expr.class, term).root().children().stream()
                    .map(child -> texts.apply(child.binders()))
                    .toList();
            Iterator<List<String>> next = seen.iterator();
            for (Aligned<Expr> pair : align(term, term).orElseThrow()) {
              // The tree also has the children in an Ignore.
              assertTrue(Iterators.contains(next, texts.apply(pair.binders())));
              Set<Name<?>> free = new HashSet<>(Terms.freeNames(pair.left()));
              free.removeAll(Terms.freeNames(term));
              assertTrue(pair.binders().containsAll(free));
            }
          }
        });
  }

  @Test
  void aViewIsAppliedFromTheTopUntilTheFirstDifference() {
    Expr shared = at(v(Z));
    List<Expr> viewed = new ArrayList<>();
    UnaryOperator<Expr> view =
        e -> {
          viewed.add(e);
          return peel(e);
        };
    Expr a = tuple(shared, at(ONE), v(X), at(TWO));
    Expr b = tuple(shared, ONE, v(Y), TWO);
    assertFalse(Terms.equalsUpTo(Expr.class, view, a, b));
    assertEquals(List.of(a, b, at(ONE), ONE, v(X), v(Y)), viewed);
    assertTrue(Terms.equalsUpTo(Expr.class, view, at(lam(X, at(at(v(X))))), lam(Y, v(Y))));
    assertFails(
        NullPointerException.class, () -> Terms.equalsUpTo(Expr.class, e -> null, a, b), "view");
  }

  @Test
  void checkingThatZeroIsNeutralIsLinear() {
    IntFunction<Expr> number = n -> repeat(n, ONE, m -> at(app(SUCC, m)));
    Allocation.assertLinear(
        n -> List.of(tuple(ADD, number.apply(n), ONE), number.apply(n)),
        sides ->
            assertTrue(
                Terms.equalsUpTo(Expr.class, TwoTermsTest::weakHead, sides.get(0), sides.get(1))));
    Expr sum = tuple(ADD, number.apply(4000), ONE);
    Expr same = number.apply(4000);
    long bytes =
        Allocation.of(
            () -> assertTrue(Terms.equalsUpTo(Expr.class, TwoTermsTest::weakHead, sum, same)));
    assertTrue(bytes < 19_000_000, bytes + " bytes");
    assertFalse(Terms.equalsUpTo(Expr.class, TwoTermsTest::weakHead, sum, number.apply(3999)));
  }

  @Test
  void sharingThroughLetsAndUnderBindersIsNotUnfolded() {
    Function<Name<Expr>, UnaryOperator<Expr>> twice = y -> t -> lam(y, Terms.subst(X, v(y), t));
    List<UnaryOperator<Expr>> steps =
        List.of(
            t -> tuple(ONE, t, t),
            t -> app(lam(X, at(tuple(ONE, v(X), v(X)))), t),
            t -> lam(Y, Terms.subst(X, v(X), tuple(v(Y), t, t))),
            t -> tuple(v(X), twice.apply(Y).apply(t), twice.apply(Z).apply(t)));
    for (UnaryOperator<Expr> step : steps) {
      AtomicInteger views = new AtomicInteger();
      UnaryOperator<Expr> view =
          e -> {
            assertTrue(views.incrementAndGet() < 20_000, () -> "step " + steps.indexOf(step));
            return weakHead(e);
          };
      assertTrue(
          Terms.equalsUpTo(Expr.class, view, repeat(40, v(X), step), repeat(40, at(v(X)), step)));
    }
  }
}

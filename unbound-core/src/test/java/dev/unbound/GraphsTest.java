package dev.unbound;

import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertRefused;
import static dev.unbound.Build.def;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.name;
import static dev.unbound.Build.names;
import static dev.unbound.Build.note;
import static dev.unbound.Build.scope;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Small graphs that are huge as trees. Unfolding one would never end. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GraphsTest {
  private static final Name<Expr> W = name("w");
  private static final Bind<Name<Expr>, Expr> TWICE = Bind.of(Z, lam(X, app(v(Z), v(Z))));

  enum Level {
    APP,
    SKEWED,
    LIST,
    MAP,
    LONG_LINKS,
    IGNORED,
    INSTANTIATED,
    BINDERS,
    BINDERS_THAT_IGNORE,
    SET_BINDERS_THAT_IGNORE;

    Expr around(Expr t) {
      return switch (this) {
        case APP -> app(t, t);
        case SKEWED -> app(t, app(TWO, t));
        case LIST -> tuple(t, TWO, t);
        case MAP -> new Expr.Fields(Map.of("a", t, "b", t));
        case LONG_LINKS -> {
          Expr link = Nesting.LEFT_SPINE.around(t, 70);
          yield app(link, link);
        }
        case IGNORED -> tuple(t, note(t), t);
        case INSTANTIATED -> Terms.instantiate(TWICE, t);
        case BINDERS -> lam(X, tuple(v(X), t, lam(Z, t)));
        case BINDERS_THAT_IGNORE -> lam(X, tuple(note(v(X)), t, lam(Z, t)));
        case SET_BINDERS_THAT_IGNORE ->
            new Expr.Gen(SetBind.of(List.of(X), tuple(note(v(X)), t, t)));
      };
    }

    Expr tower(Expr base) {
      return Stream.iterate(base, this::around).skip(40).findFirst().orElseThrow();
    }
  }

  /** A base with so many names that every binder above it is wide. */
  private static Expr wide(Expr last) {
    return lam(X, app(uses(names(40)), last));
  }

  /** Prints neither term on failure. */
  private static void assertSameTerm(Object a, Object b) {
    assertTrue(Terms.alphaEquals(a, b));
    assertEquals(0, Terms.compare(b, a));
    assertEquals(Terms.alphaHash(a), Terms.alphaHash(b));
  }

  private static void check(UnaryOperator<Expr> tower) {
    Expr term = tower.apply(v(Y));
    assertTrue(Terms.freeNames(term).stream().anyMatch(Y::equals));
    assertFalse(Terms.occursFree(W, term));
    assertEquals("y", NameScope.of(term).spell(Y));
    assertSameTerm(tower.apply(ONE), Terms.subst(Y, ONE, term));
    assertSameTerm(tower.apply(v(W)), Terms.rename(Y, W, term));
    Bind<Name<Expr>, Expr> bind = Bind.of(Y, term);
    assertSameTerm(tower.apply(ONE), Terms.instantiate(bind, ONE));
    assertSameTerm(tower.apply(v(W)), bind.unbindAs(List.of(W)).body());
    assertSameTerm(SetBind.of(List.of(Y, W), term), SetBind.of(List.of(W), tower.apply(v(W))));
    assertFalse(Terms.alphaEquals(app(term, term), app(tower.apply(v(Y)), tower.apply(ONE))));
    assertTrue(Terms.compare(app(term, ONE), app(tower.apply(v(Y)), TWO)) < 0);
    assertNotEquals(Terms.alphaHash(term), Terms.alphaHash(tower.apply(v(W))));
  }

  @ParameterizedTest
  @EnumSource
  void everyOperationEnds(Level level) {
    check(level::tower);
  }

  @ParameterizedTest
  @EnumSource(names = {"APP", "INSTANTIATED"})
  void soItDoesAboveAWideBinder(Level level) {
    check(base -> level.tower(wide(base)));
  }

  @ParameterizedTest
  @EnumSource(names = {"BINDERS", "BINDERS_THAT_IGNORE"})
  @Tag("slow")
  void soItDoesWhereAWideBinderIsMetAtManyLevels(Level level) {
    check(base -> level.tower(wide(base)));
  }

  @Test
  void soItDoesWithNoRecordBetweenTheLevels() {
    UnaryOperator<Object> tower =
        base ->
            Stream.iterate(base, t -> List.of(t, new Pair<>(t, 0)))
                .skip(40)
                .findFirst()
                .orElseThrow();
    assertSameTerm(tower.apply(ONE), Terms.instantiate(Bind.of(Y, tower.apply(v(Y))), ONE));
    var boxed = Bind.of(Y, new LeavesTest.Box<>(tower.apply(v(Y))));
    assertSameTerm(tower.apply(ONE), Terms.instantiate(boxed, ONE).value());
  }

  private static int nodes(Expr term) {
    Set<Expr> seen = Sets.newIdentityHashSet();
    Deque<Expr> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Expr next = pending.pop();
      if (seen.add(next) && !(next instanceof Expr.Lam)) {
        pending.addAll(Terms.children(Expr.class, next));
      }
    }
    return seen.size();
  }

  @ParameterizedTest
  @EnumSource(names = {"APP", "SKEWED", "LIST", "MAP", "LONG_LINKS", "IGNORED"})
  void aResultHasAsManyNodesAsItsSource(Level level) {
    Expr term = level.tower(v(Y));
    int before = nodes(term);
    assertEquals(before, nodes(Terms.subst(Y, ONE, term)));
    assertEquals(before, nodes(Terms.swap(Y, W, term)));
    assertEquals(before, nodes(Bind.of(Y, term).unbind().body()));
    assertEquals(
        before, nodes(Terms.instantiate(scope(Bind.of(Z, lam(Y, term)).unbind().body()), ONE)));
  }

  @Test
  void twoUsesOfALargeTreeStayOne() {
    Expr tree = Nesting.RIGHT_SPINE.around(v(Y), 1000);
    assertEquals(nodes(tree) + 2, nodes(Terms.rename(Y, W, app(tree, app(TWO, tree)))));
  }

  @Test
  void aGraphThatIsSubstitutedInAsItGrowsUnfoldsOnlyWhileItIsSmall() {
    Expr term = v(Y);
    for (int level = 0; level < 40; level++) {
      term = Terms.swap(Y, W, app(term, term));
    }
    assertTrue(nodes(term) < 1100, "nodes: " + nodes(term));
  }

  @ParameterizedTest
  @EnumSource(names = {"APP", "SKEWED", "LIST", "MAP"})
  void soDoesAGraphThatGrowsAtItsLeaves(Level level) {
    Expr value = level.around(v(Y));
    List<UnaryOperator<Expr>> steps =
        List.of(
            term -> Terms.subst(Y, value, term),
            term -> Terms.instantiate(Bind.of(Y, term), value),
            term -> scope(Terms.subst(Y, value, lam(X, term))).unbind().body());
    for (UnaryOperator<Expr> step : steps) {
      Expr term = twenty(step, v(Y));
      int nodes = nodes(term);
      assertTrue(nodes < 40_000, "nodes: " + nodes);
      assertSameTerm(twenty(level::around, v(Y)), term);
    }
  }

  private static Expr twenty(UnaryOperator<Expr> step, Expr start) {
    return Stream.iterate(start, step).skip(20).findFirst().orElseThrow();
  }

  @Test
  void soDoesOneThatGrowsAtManyNames() {
    List<Name<Expr>> all = names(50);
    Map<Name<Expr>, Expr> values = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      values.put(all.get(i), app(v(all.get((i + 1) % 50)), v(all.get(i * 7 % 50))));
    }
    int nodes = nodes(twenty(term -> Terms.substAll(values, term), v(all.get(0))));
    assertTrue(nodes < 100_000, "nodes: " + nodes);
  }

  @Test
  void aSharedTermInAnIgnoreStillDoesNotCount() {
    Expr shared = Level.APP.tower(app(v(Y), v(Z)));
    Expr other = Level.APP.tower(app(v(Y), v(Z)));
    assertSameTerm(
        lam(X, tuple(shared, note(shared), v(X))), lam(X, tuple(other, note(ONE), v(X))));
  }

  @Test
  void sharedKeysThatMeetAreReportedAtTheCall() {
    Expr graph = Level.APP.tower(ONE);
    Expr y = app(v(Y), ONE);
    Expr z = app(v(Z), ONE);
    Expr term = lam(X, tuple(graph, y, z, new Expr.Table(Map.of(y, ONE, z, TWO))));
    assertRefused(() -> Terms.rename(Y, Z, term), "Two keys");
  }

  @Test
  void aWideBinderThatIsUsedTwiceHashesAsTwoCopiesDo() {
    Supplier<Expr> copies = () -> wide(v(Y));
    Expr shared = copies.get();
    assertSameTerm(lam(Y, app(copies.get(), copies.get())), lam(Y, app(shared, shared)));
  }

  @Test
  void aSharedTermSeesTheBindersOfEachPlace() {
    Function<Supplier<Expr>, Object> places =
        t ->
            Bind.of(
                new Telescope<>(List.of(def(Y, t.get()), def(Z, t.get()), def(Y, t.get()))),
                t.get());
    Supplier<Expr> copies = () -> Level.APP.tower(app(v(Y), v(Z)));
    Expr shared = copies.get();
    assertSameTerm(places.apply(copies), places.apply(() -> shared));
  }
}

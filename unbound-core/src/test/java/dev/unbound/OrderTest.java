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
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No result follows an identity hash or the order of iteration, and none disturbs that order. */
class OrderTest {
  /** Its hash stands in for an identity hash, and so can be set against any order. */
  static final class Token {
    private final String kind;
    private final int number;
    private final transient int hash;

    Token(String kind, int number, int hash) {
      this.kind = kind;
      this.number = number;
      this.hash = hash;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Token that && kind.equals(that.kind) && number == that.number;
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  record Key(TimeUnit unit, int number) {}

  record Wrapped(List<Key> keys) {}

  private static List<Object> inOrderOf(List<?> keys, long seed) {
    List<Integer> places = new ArrayList<>(IntStream.range(0, keys.size()).boxed().toList());
    Collections.shuffle(places, new Random(seed));
    Map<Object, Expr> map = new LinkedHashMap<>();
    places.forEach(i -> map.put(keys.get(i), v(name("v" + i))));
    assertEquals(List.copyOf(Terms.freeNames(map)), List.copyOf(Terms.freeNames(Bind.of(X, map))));
    return List.copyOf(Terms.freeNames(map));
  }

  @Test
  void leavesWithNoOrderOfTheirOwnGoByWhatTheyHold() {
    List<Key> keys =
        Stream.of(TimeUnit.values())
            .flatMap(unit -> Stream.of(new Key(unit, 2), new Key(unit, 10)))
            .toList();
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      assertEquals(names(14), inOrderOf(keys, seed));
      assertEquals(
          names(14), inOrderOf(keys.stream().map(key -> new Wrapped(List.of(key))).toList(), seed));
      assertEquals(
          names(14),
          inOrderOf(
              IntStream.range(0, 14)
                  .mapToObj(i -> new Token(i < 7 ? "a" : "b", i, random.nextInt()))
                  .toList(),
              seed));
      // Nothing tells these keys apart, so their values do.
      assertEquals(names(9), inOrderOf(Stream.generate(Object::new).limit(9).toList(), seed));
    }
  }

  @Test
  void setsAndMapsAreVisitedInSortedOrderAndRebuiltInTheirOwn() {
    List<Expr> visited = new ArrayList<>();
    UnaryOperator<Expr> rule = e -> e instanceof Expr.Var && visited.add(e) ? app(e, ONE) : e;
    Expr fields = new Expr.Fields(ImmutableMap.of("width", v(Z), "height", v(Y), "area", v(X)));
    Expr bag = new Expr.Bag(ImmutableSet.of(v(Z), v(X), v(Y)));
    List<UnaryOperator<Expr>> walks =
        List.of(
            t -> Terms.rewrite(Expr.class, rule, t),
            t -> Terms.mapChildren(Expr.class, rule, t),
            t -> ScopeTree.of(Expr.class, t).rewrite((node, e) -> rule.apply(e)));
    for (UnaryOperator<Expr> walk : walks) {
      visited.clear();
      assertEquals(
          List.of("width", "height", "area"),
          List.copyOf(((Expr.Fields) walk.apply(fields)).fields().keySet()));
      assertEquals(
          List.of(app(v(Z), ONE), app(v(X), ONE), app(v(Y), ONE)),
          List.copyOf(((Expr.Bag) walk.apply(bag)).items()));
      assertEquals(List.of(v(X), v(Y), v(Z), v(X), v(Y), v(Z)), visited);
    }
  }

  @Test
  void aSortedMapKeepsItsComparatorWhileItsKeysHoldNoNames() {
    SortedMap<String, Expr> tree = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    tree.putAll(Map.of("Width", v(X), "area", ONE));
    for (Map<String, Expr> map : List.of(tree, ImmutableSortedMap.copyOfSorted(tree))) {
      assertEquals(v(Y), Bind.of(X, map).unbindAs(List.of(Y)).body().get("width"));
      Expr.Fields fields =
          (Expr.Fields) Terms.instantiate(Bind.<Name<Expr>, Expr>of(X, new Expr.Fields(map)), TWO);
      assertEquals(TWO, fields.fields().get("WIDTH"));
      assertEquals(
          map instanceof ImmutableMap<?, ?>, fields.fields() instanceof ImmutableMap<?, ?>);
      assertThrows(UnsupportedOperationException.class, () -> fields.fields().remove("area"));
    }
    Set<String> keys = new TreeSet<>((SortedSet<String>) tree.keySet());
    assertTrue(Bind.of(X, keys).unbind().body().contains("AREA"));
    Map<Name<Expr>, Expr> byName = new TreeMap<>(Map.of(X, ONE, Z, TWO));
    assertEquals(Map.of(Y, ONE, Z, TWO), Bind.of(X, byName).unbindAs(List.of(Y)).body());
  }

  @Test
  void theSameIgnoreSurvivesAMergeWhateverTheOrder() {
    List<UnaryOperator<Expr>> places = List.of(t -> t, t -> lam(Z, app(v(Z), t)));
    for (UnaryOperator<Expr> place : places) {
      for (List<Expr> hidden : List.of(List.of(ONE, TWO), List.of(v(A_NAME), v(B_NAME)))) {
        Expr first = place.apply(tuple(note(hidden.get(0)), v(X)));
        Expr second = place.apply(tuple(note(hidden.get(1)), v(Y)));
        Set<String> results = new HashSet<>();
        for (List<Expr> order : List.of(List.of(first, second), List.of(second, first))) {
          Expr bag = new Expr.Bag(ImmutableSet.copyOf(order));
          Expr table =
              new Expr.Table(
                  ImmutableMap.of(order.get(0), order.get(1), order.get(1), order.get(0)));
          Expr term = lam(B_NAME, app(bag, table));
          results.add(Terms.show(Terms.subst(X, v(Y), term)));
          results.add(Terms.show(Terms.rewrite(Expr.class, e -> e.equals(v(X)) ? v(Y) : e, term)));
          results.add(Terms.show(new Expr.Lam(scope(term).map(body -> Terms.rename(X, Y, body)))));
        }
        assertEquals(1, results.size(), results::toString);
      }
    }
  }

  private static final Name<Expr> A_NAME = name("a");
  private static final Name<Expr> B_NAME = name("b");

  @Test
  void rewritingABarePatternRefusesToCapture() {
    UnaryOperator<Expr> putX = e -> e.equals(v(Z)) ? v(X) : e;
    for (Expr term : List.of(v(Z), app(v(X), v(Z)), lam(Y, v(Z)), note(v(Z)))) {
      for (Object pattern :
          List.of(
              new Rebind<>(X, new Embed<>(term)),
              List.of(def(Y, lam(Y, ONE)), new Rec<>(def(X, term))),
              new Telescope<>(List.of(def(X, ONE), new Ignore<>(term))))) {
        assertRefused(() -> Terms.rewrite(Expr.class, putX, pattern), "name x", "capture");
      }
    }
    assertRefused(
        () -> Terms.rewrite(Expr.class, e -> lam(Y, v(X)), new Rec<>(def(X, ONE))), "name x");
    Pat steps = new Pat.Then(new Rebind<>(new Pat.Binder(X), new Pat.Inside(new Embed<>(ONE))));
    UnaryOperator<Pat> useX = p -> p instanceof Pat.Inside ? new Pat.Inside(new Embed<>(v(X))) : p;
    assertRefused(() -> Terms.rewrite(Pat.class, useX, steps), "name x");
    assertRefused(() -> Terms.mapChildren(Pat.class, useX, steps), "name x");
  }

  @Test
  void butLeavesAloneANameThatWasThereOrThatItDoesNotScopeOver() {
    Object pattern = new Rebind<>(def(X, v(Z)), def(Y, app(v(X), ONE)));
    UnaryOperator<Expr> rule =
        e ->
            e.equals(v(Z)) ? v(X) : e.equals(ONE) ? v(Y) : e instanceof Expr.App ? app(v(X), e) : e;
    assertEquals(
        new Rebind<>(def(X, v(X)), def(Y, app(v(X), app(v(X), v(Y))))),
        Terms.rewrite(Expr.class, rule, pattern));
    Allocation.assertLinear(
        n -> new Rec<>(def(X, Nesting.LEFT_SPINE.around(v(X), n))),
        deep -> Terms.rewrite(Expr.class, e -> e instanceof Expr.App ? tuple(e) : e, deep));
  }
}

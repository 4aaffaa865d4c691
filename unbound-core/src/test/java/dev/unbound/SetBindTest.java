package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.B;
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
import static dev.unbound.Build.lam;
import static dev.unbound.Build.lams;
import static dev.unbound.Build.name;
import static dev.unbound.Build.names;
import static dev.unbound.Build.note;
import static dev.unbound.Build.sized;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.tv;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import dev.unbound.internal.shape.Shells;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SetBindTest {
  private static final List<Name<Expr>> XY = List.of(X, Y);

  record Unordered(int id) {}

  private static <T> SetBind<Name<Expr>, T> xy(T body) {
    return SetBind.of(XY, body);
  }

  private static List<String> texts(SetBind<?, ?> set) {
    return set.unbind().pattern().stream().map(Name::text).toList();
  }

  @Test
  void namesComeInOrderOfFirstUse() {
    var set = SetBind.of(List.of(X, Y, Z, Y), tuple(v(Y), v(X), v(Y)));
    assertEquals(List.of("y", "x"), texts(set));
    assertAlike(xy(tuple(v(X), v(Y), v(X))), set);
    assertApart(xy(tuple(v(X), v(Y), v(Y))), set);
    assertEquals("SetBind<[y, x]>[y, x]", xy(List.of(Y, X)).toString());
    assertEquals(List.of("y", "x"), texts(xy(Bind.of(def(Z, v(Y)), v(X)))));
  }

  @Test
  void unusedNamesCountByTheirSortsIfKept() {
    var kept = SetBind.keepingUnused(List.of(A, X, Y), v(Y));
    assertEquals(List.of("y", "x", "a"), texts(kept));
    assertAlike(SetBind.keepingUnused(List.of(Z, X, B), v(X)), kept);
    assertApart(SetBind.keepingUnused(List.of(A, B, Y), v(Y)), kept);
    assertApart(SetBind.of(List.of(A, X, Y), v(Y)), kept);
    assertAlike(SetBind.keepingUnused(XY, XY), xy(XY));
    assertEquals(3, texts(Terms.rewrite(Expr.class, e -> app(e, e), kept)).size());
  }

  @Test
  void usesInAnIgnoreStayBoundButNeverCount() {
    var set = xy(app(note(v(X)), v(Y)));
    assertAlike(SetBind.of(List.of(Z), app(note(ONE), v(Z))), set);
    assertEquals(Set.of(), Terms.freeNames(set));
    assertEquals(List.of("y", "x"), texts(set));
    assertAlike(xy(tuple(note(v(Y)), v(X), v(Y))), xy(tuple(note(v(X)), v(X), v(Y))));
    assertAlike(SetBind.keepingUnused(XY, note(v(Y))), SetBind.keepingUnused(XY, note(ONE)));
  }

  @Test
  void ignoredNamesMayBeTheKeysOfAMap() {
    var hidden = new Ignore<>(Map.of(X, 1, Y, 2, Z, 3));
    assertAlike(xy(new Ignore<>(0)), xy(hidden));
    assertAlike(xy(xy(new Ignore<>(0))), SetBind.of(List.of(Z), xy(hidden)));
  }

  @Test
  void substitutionThatDropsAUseReordersTheNames() {
    Type ground = new Type.All(Bind.of(B, tv(B)));
    Expr dropped = new Expr.Quote(ground);
    var moved = Terms.subst(A, ground, xy(tuple(sized(A, v(X)), v(Y), v(X))));
    assertEquals(List.of("y", "x"), texts(moved));
    assertAlike(xy(tuple(dropped, v(Y), v(X))), moved);
    var lost = Terms.instantiate(Bind.of(A, xy(tuple(sized(A, v(X)), v(Y)))), ground);
    assertEquals(List.of("y"), texts(lost));
    assertAlike(xy(tuple(dropped, v(Y))), lost);
  }

  @Test
  void theValuesOfAMapAreReadInTheOrderOfTheirKeys() {
    assertEquals(List.of("y", "x"), texts(xy(ImmutableMap.of(2, X, 1, Y))));
    assertAlike(xy(ImmutableMap.of(2, X, 1, Y)), xy(ImmutableMap.of(1, X, 2, Y)));
    var swapped = Terms.swap(A, B, xy(Map.of(A, X, B, Y)));
    assertEquals(List.of("y", "x"), texts(swapped));
    assertAlike(xy(Map.of(A, X, B, Y)), swapped);
    assertAlike(
        Bind.of(List.of(B, A), xy(Map.of(B, X, A, Y))),
        Bind.of(List.of(A, B), xy(Map.of(A, X, B, Y))));
    assertEquals(
        List.of("y", "x"),
        texts(Bind.of(List.of(A, B), xy(Map.of(A, X, B, Y))).unbindAs(List.of(B, A)).body()));
  }

  @Test
  void anOrderThatWouldHangOnIterationIsRefused() {
    assertRefused(() -> xy(Set.of(X, Y)), "the name x", "the name y", "List");
    assertRefused(() -> xy(Map.of(X, 1, Y, 2)), "the name x");
    assertRefused(() -> xy(Map.of(new Unordered(1), X, new Unordered(2), Y)), "no order");
    assertRefused(() -> xy(Bind.of(List.of(A, B), Map.of(A, X, B, Y))), "no order");
    assertAlike(xy(List.of(Set.of(X, Y), Y, X)), xy(List.of(Set.of(X, Y), X, Y)));
    assertEquals(List.of("y", "x"), texts(xy(Map.of(new Unordered(1), List.of(Y, X)))));
    assertEquals(
        List.of("y", "x"), texts(xy(List.of(Map.of(new Unordered(1), X, new Unordered(2), 0), Y))));
  }

  @Test
  void aNameThatIsTheOnlyOneOfItsKindNeedsNoOrder() {
    Function<Name<Expr>, Object> colours = x -> Set.of(app(ONE, v(x)), app(TWO, v(x)));
    assertAlike(xy(colours.apply(X)), xy(colours.apply(Y)));
    assertApart(xy(colours.apply(X)), xy(colours.apply(Z)));
    assertEquals(List.of("x"), texts(xy(Map.of(X, 1))));
    assertEquals(List.of("y", "x"), texts(xy(new Pair<>(Set.of(X), Y))));
    assertAlike(xy(new Pair<>(Set.of(X), Y)), xy(new Pair<>(Set.of(Y), X)));
    assertAlike(SetBind.of(List.of(X, A), Set.of(X, A)), SetBind.of(List.of(B, Y), Set.of(B, Y)));
    assertAlike(
        xy(colours.apply(Y)),
        Terms.subst(Z, TWO, xy(Set.of(app(ONE, v(X)), app(v(Z), v(X)), app(TWO, v(X))))));
  }

  @Test
  void manyNamesUnderManyBindersAreRenumbered() {
    List<Name<Expr>> names = names(100);
    List<Name<Expr>> between = Stream.generate(Z::fresh).limit(70).toList();
    for (int used : new int[] {2, 30, 90}) {
      List<Name<Expr>> order = Lists.reverse(names).subList(0, used);
      Expr body = lams(between, app(uses(order), v(X)));
      var opened = Bind.of(X, SetBind.of(names, body)).unbindAs(List.of(X)).body().unbind();
      assertAlike(Bind.of(order, body), Bind.of(opened.pattern(), opened.body()));
    }
  }

  /** Checks the definition itself: some pairing of the names makes the bodies equal. */
  @Test
  void equalityIsEqualityUnderSomePairing() {
    Random random = new Random(1);
    List<Name<Expr>> names = List.of(X, Y, Z);
    int equal = 0;
    for (int run = 0; run < 1500; run++) {
      long shape = random.nextLong();
      Expr a = body(new Random(shape), random, 2);
      Expr b = body(new Random(shape), random, 2);
      boolean paired =
          Collections2.permutations(names).stream()
              .anyMatch(order -> Bind.of(order, a).equals(Bind.of(names, b)));
      if (paired) {
        equal++;
        assertAlike(SetBind.of(names, a), SetBind.of(names, b));
      } else {
        assertApart(SetBind.of(names, a), SetBind.of(names, b));
      }
    }
    assertTrue(equal > 200 && equal < 1300, "equal pairs: " + equal);
  }

  private static Expr body(Random shape, Random names, int depth) {
    Supplier<Expr> below = () -> body(shape, names, depth - 1);
    return switch (depth == 0 ? 0 : 1 + shape.nextInt(6)) {
      case 1 -> app(below.get(), below.get());
      case 2 -> app(note(below.get()), below.get());
      case 3 -> lam(X, below.get());
      case 4 -> new Expr.Gen(SetBind.of(XY, app(below.get(), below.get())));
      case 5 -> new Expr.Table(Map.of(ONE, below.get(), TWO, below.get()));
      case 6 -> sized(A, below.get());
      default -> v(List.of(X, Y, Z).get(names.nextInt(3)));
    };
  }

  @Test
  void keptNamesThatOnlyAnIgnoreUsesAreOrderedBySort() {
    assertAlike(
        SetBind.keepingUnused(List.of(X, A), new Ignore<>(A)),
        SetBind.keepingUnused(List.of(X, A), new Ignore<>(X)));
  }

  @Test
  void aSetBindWhoseOrderCannotChangeOpensWithoutSettling() {
    var bind = Bind.of(Z, xy(List.of(app(v(Z), v(X)), Map.of(1, v(Y)))));
    SetBind<?, ?> suspended = Terms.instantiate(bind, ONE);
    assertEquals(List.of("x", "y"), texts(suspended));
    assertTrue(Forms.isSuspended(Shells.bind(suspended)));
  }

  /** Whatever a walk does to the keys and annotations, the names end up as if bound afterwards. */
  @Test
  void bindingCommutesWithOperationsThatMoveFirstUses() {
    Name<Expr> p = name("p");
    Name<Expr> q = name("q");
    List<UnaryOperator<Expr>> operations =
        List.of(
            t -> Terms.swap(p, q, t),
            t -> Terms.subst(p, v(name("r")), t),
            t -> Terms.instantiate(Bind.of(A, t), tv(B)),
            t -> lams(List.of(q, p), t),
            t -> Bind.of(List.of(p, q), t).unbindAs(List.of(q, p)).body(),
            t -> new Expr.Gen(SetBind.of(List.of(p, q), tuple(v(q), v(p), t))));
    Random random = new Random(2);
    int reordered = 0;
    for (int run = 0; run < 600; run++) {
      Expr body = movable(random, List.of(v(p), v(q), ONE), 3);
      UnaryOperator<Expr> operation = operations.get(run % operations.size());
      SetBind<Name<?>, Expr> set = SetBind.of(List.of(X, Y, Z), body);
      Expr result = operation.apply(new Expr.Gen(set));
      Expr rebound = Terms.rewrite(Expr.Lit.class, lit -> new Expr.Lit(lit.value()), result);
      assertAlike(rebound, result);
      if (result instanceof Expr.Gen gen && run % operations.size() < 5) {
        assertAlike(SetBind.of(List.of(X, Y, Z), operation.apply(body)), gen.scope());
        reordered += texts(set).equals(texts(gen.scope())) ? 0 : 1;
      }
    }
    assertTrue(reordered > 30, "reordered: " + reordered);
  }

  private static Expr movable(Random random, List<Expr> keys, int depth) {
    Supplier<Expr> below = () -> movable(random, keys, depth - 1);
    int key = random.nextInt(3);
    return switch (depth == 0 ? 0 : 1 + random.nextInt(6)) {
      case 1 -> app(note(below.get()), below.get());
      case 2 -> app(sized(A, below.get()), below.get());
      case 3 -> new Expr.Gen(SetBind.of(List.of(X), app(below.get(), ONE)));
      case 4, 5, 6 ->
          new Expr.Table(Map.of(keys.get(key), below.get(), keys.get((key + 1) % 3), below.get()));
      default -> v(List.of(X, Y, Z).get(key));
    };
  }
}

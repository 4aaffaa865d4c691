package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.names;
import static dev.unbound.Build.scope;
import static dev.unbound.Build.sized;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A summary that says too much gives right answers slowly, so only these tests would notice. */
class SummaryTest {
  private static Settled settle(Summary summary) {
    return Settled.of(X, ONE, null, summary, 0);
  }

  private static Settled scopeOf(Expr lambda) {
    return scope(lambda).settled();
  }

  /** Adds random indices, as they are counted inside the binder, and returns the loose ones. */
  private static NavigableSet<Integer> fill(Summary summary, int arity, Random random) {
    TreeSet<Integer> loose = new TreeSet<>();
    int range = List.of(3, 66, 70, 100, 200).get(random.nextInt(5));
    for (int count = List.of(0, 1, 4, 60, 150).get(random.nextInt(5)); count > 0; count--) {
      int index = random.nextInt(range + arity);
      summary.addIndex(index);
      loose.add(index - arity);
    }
    return new TreeSet<>(loose.tailSet(0));
  }

  private static void check(NavigableSet<Integer> loose, boolean wide, Settled settled) {
    assertEquals(wide, settled.isWide());
    assertEquals(loose.isEmpty(), settled.isClosed());
    assertEquals(loose.isEmpty() ? 0 : loose.last() + 1, settled.reach());
    assertEquals(!wide && loose.tailSet(Long.SIZE).isEmpty(), settled.isSimple());
    for (int from = 0; from <= settled.reach() + 1; from++) {
      boolean expected = wide ? from < settled.reach() : loose.contains(from);
      assertEquals(expected, settled.mayUse(from, from + 1));
    }
  }

  @Test
  void looseIndicesAreExactUnlessMoreThanThirtyTwoAreFar() {
    Random random = new Random(1);
    for (int run = 0; run < 1500; run++) {
      Summary summary = new Summary(1);
      NavigableSet<Integer> inner = fill(summary, 1, random);
      Settled settled = settle(summary);
      check(inner, inner.tailSet(Long.SIZE).size() > 32, settled);

      int arity = List.of(0, 1, 63, 64, 65, settled.reach()).get(random.nextInt(6));
      Summary around = new Summary(arity);
      NavigableSet<Integer> outer = fill(around, arity, random);
      around.add(settled);
      inner.tailSet(arity).forEach(index -> outer.add(index - arity));
      boolean wide =
          outer.tailSet(Long.SIZE).size() > 32 || (settled.isWide() && settled.reach() > arity);
      check(outer, wide, settle(around));
    }
  }

  @Test
  void aWideSummaryKeepsItsFurthestIndexEvenIfThatIsNear() {
    Summary far = new Summary(0);
    IntStream.range(64, 100).forEach(far::addIndex);
    Summary near = new Summary(0);
    near.addIndex(40);
    Summary summary = new Summary(98);
    summary.add(settle(far));
    summary.addIndex(98 + 5);
    assertEquals(6, settle(summary).reach());
    Summary around = new Summary(1);
    around.add(settle(summary));
    around.add(settle(near));
    assertEquals(40, settle(around).reach());
  }

  @Test
  void theFilterRulesOutMostNames() {
    Settled settled = scopeOf(lam(X, app(v(X), v(Y))));
    assertTrue(new Targets(Y, Y).mayOccurIn(settled));
    assertFalse(new Targets(Map.of(Y.fresh(), Y, X.fresh(), X)).mayOccurIn(settled));
    long passed = names(500).stream().filter(n -> new Targets(n, n).mayOccurIn(settled)).count();
    assertTrue(passed < 50, "passed: " + passed);
    assertEquals(
        Summary.FILTER, names(500).stream().mapToInt(Summary::filterOf).reduce(0, (a, b) -> a | b));
  }

  @Test
  void flagsAreSetOnlyWhereTheyApply() {
    int flags = Summary.USED | Summary.BARE | Summary.DROPS | Summary.KEYED;
    Expr match = new Expr.Match(Bind.of(new Pat.Binder(Z), app(v(Z), v(Y))));
    Map<Expr, Integer> expected =
        Map.of(
            app(match, new Expr.Goto(Z)),
            0,
            new Expr.Fields(Map.of("k", v(X))),
            Summary.USED,
            lam(Z, new Expr.Goto(Z)),
            Summary.BARE,
            sized(A, ONE),
            Summary.DROPS,
            new Expr.Bag(Set.of(ONE)),
            Summary.DROPS,
            new Expr.Table(Map.of(ONE, ONE)),
            Summary.DROPS | Summary.KEYED);
    expected.forEach(
        (body, bits) -> {
          Expr term = lam(X, app(body, v(Y)));
          assertEquals(bits, scopeOf(term).bits & flags, body::toString);
          assertEquals(bits, scopeOf(Terms.subst(Y, ONE, term)).bits & flags, body::toString);
        });
  }

  @Test
  void aClosedBinderIsNeverCopied() {
    Expr closed = lam(Y, v(Y));
    Bind<Name<Expr>, Expr> bind = Bind.of(X, app(closed, lam(Z, app(closed, v(X)))));
    Expr.App body = (Expr.App) Terms.instantiate(bind, ONE);
    assertSame(closed, body.function());
    assertSame(closed, ((Expr.App) scopeOf(body.argument()).body).function());
    assertNull(scope(body.argument()).environment());
  }

  @Test
  void aChainFindsEveryEntry() {
    Chain chain = null;
    int size = 0;
    for (int frame = 0; frame < 70; frame++) {
      chain = Chain.push(chain, IntStream.range(size, size + frame % 3).boxed().toArray());
      size += frame % 3;
      for (int index = 0; index < size; index++) {
        assertEquals(size - 1 - index, chain.get(index));
      }
    }
  }

  @Test
  void aValueThatEntersASharedEnvironmentKeepsNoneOfItsOwn() {
    List<Name<Expr>> names = names(100);
    for (Expr bare : List.of(ONE, new Expr.Goto(X))) {
      Expr value = Terms.instantiate(Bind.of(X, lam(Y, v(X))), ONE);
      List<Name<Expr>> pattern = ImmutableList.<Name<Expr>>builder().add(X).addAll(names).build();
      Expr result =
          Terms.instantiateAll(
              Bind.of(pattern, lam(Z, app(bare, uses(names)))), Collections.nCopies(101, value));
      assertTrue(scope(result).environment() instanceof Chain);
      assertNull(scope(value).environment());
    }
  }

  @Test
  void aNameNewerThanAWideBinderIsRuledOutWithoutSettling() {
    List<Name<Expr>> names = names(100);
    Opened<List<Name<Expr>>, Expr> opened = Bind.of(names, lam(Z, uses(names))).unbind();
    assertFalse(Terms.occursFree(X.fresh(), opened.body()));
    assertNotNull(scope(opened.body()).environment());
    assertTrue(Terms.occursFree(opened.pattern().get(99), opened.body()));
  }

  @Test
  void aNestIsClosedInOnePass() {
    Expr inner = lam(Y, v(X));
    scopeOf(lam(X, inner));
    assertTrue(scope(inner).state() instanceof Named);
  }

  @Test
  void onlyABinderWithMuchUnderItIsRemembered() {
    Expr small = lam(X, v(Y));
    Expr large = lam(X, uses(names(200)));
    assertEquals(201, Terms.freeNames(app(small, large)).size());
    assertFalse(scope(small).isHeavy());
    assertTrue(scope(large).isHeavy());
  }

  @Test
  void aBinderThatCannotHoldANameIsNotEntered() {
    // Its body would be refused by any walk that went in.
    Object trap = new LeavesTest.Box<>(new LeavesTest.Forgotten(X));
    Bind<?, ?> closed = new Bind<>(Settled.of(X, trap, null, new Summary(1), 0));
    assertSame(closed, Terms.subst(Y, ONE, closed));
    assertFalse(Terms.occursFree(Y, closed));
    assertEquals(Set.of(), Terms.freeNames(closed));
    var nest = Bind.of(Y, Bind.of(Z, new Pair<>(v(Y), closed)));
    assertSame(closed, ((Pair<?, ?>) Terms.instantiate(nest, ONE).settled().body).second());
    var set = SetBind.of(List.of(X, Y, Z), List.of(v(Y), v(X), closed));
    assertSame(closed, set.unbind().body().get(2));
  }
}

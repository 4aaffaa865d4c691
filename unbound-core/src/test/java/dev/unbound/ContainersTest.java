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
import static dev.unbound.Build.lam;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ContainersTest {
  @Syntax
  record Shelf(
      ImmutableList<Expr> list,
      ImmutableSet<Expr> set,
      ImmutableMap<Expr, Optional<Expr>> map,
      Map<String, List<Set<Expr>>> nested) {
    static Shelf of(Expr e) {
      return new Shelf(
          ImmutableList.of(e, TWO),
          ImmutableSet.of(e, TWO),
          ImmutableMap.of(e, Optional.of(e), TWO, Optional.empty()),
          Map.of("k", List.of(Set.of(lam(Y, e)))));
    }
  }

  @Test
  void componentsComeBackAsTheirDeclaredTypes() {
    assertAlike(Shelf.of(ONE), Terms.subst(X, ONE, Shelf.of(v(X))));
    var opened = Bind.of(X, Shelf.of(v(X))).unbind();
    assertAlike(Shelf.of(v(opened.pattern())), opened.body());
  }

  @Test
  void soDoAPatternAndABody() {
    Opened<ImmutableList<Optional<Name<Expr>>>, ImmutableSet<Expr>> opened =
        Bind.of(
                ImmutableList.of(Optional.<Name<Expr>>empty(), Optional.of(X)),
                ImmutableSet.of(v(X)))
            .unbind();
    assertEquals(
        ImmutableList.of(v(opened.pattern().reverse().get(0).orElseThrow())),
        opened.body().asList());
  }

  @Test
  void aBodyIsCopiedAndCannotBeChanged() {
    Set<Expr> set = new HashSet<>(Set.of(v(X)));
    Map<String, Integer> leaves = new HashMap<>(Map.of("k", 1));
    List<Expr> embedded = new ArrayList<>(List.of(v(Y)));
    var bind = Bind.of(new Pair<>(X, new Embed<>(embedded)), new Pair<>(set, Optional.of(leaves)));
    set.clear();
    leaves.clear();
    embedded.clear();
    var opened = bind.unbindAs(List.of(X));
    assertEquals(List.of(v(Y)), opened.pattern().second().term());
    assertEquals(new Pair<>(Set.of(v(X)), Optional.of(Map.of("k", 1))), opened.body());
    assertThrows(UnsupportedOperationException.class, opened.body().first()::clear);
    assertThrows(UnsupportedOperationException.class, opened.body().second().orElseThrow()::clear);
  }

  @Test
  void containersOfOneFamilyAreEqualWhateverTheirClass() {
    assertAlike(ImmutableList.of(lam(X, v(X))), new ArrayList<>(List.of(lam(Y, v(Y)))));
    assertApart(List.of(ONE), Set.of(ONE));
    assertApart(List.of(ONE), Optional.of(ONE));
    assertApart(List.of(ONE), List.of(ONE, ONE));
    assertApart(Set.of(ONE), Set.of(ONE, TWO));
    assertApart(Set.of(ONE, v(X)), Set.of(ONE, v(Y)));
    assertApart(Map.of(1, ONE, 2, TWO), Map.of(1, TWO, 2, ONE));
    assertApart(Map.of(1, ONE, 2, TWO), Map.of(1, ONE, 3, TWO));
  }

  @Test
  void elementsWithOneHashAreToldApart() {
    assertEquals("Aa".hashCode(), "BB".hashCode());
    assertAlike(ImmutableSet.of("Aa", "BB", "C#"), ImmutableSet.of("BB", "C#", "Aa"));
    assertAlike(ImmutableMap.of("Aa", ONE, "BB", TWO), ImmutableMap.of("BB", TWO, "Aa", ONE));
    assertApart(ImmutableSet.of("Aa", "BB"), ImmutableSet.of("BB", "C#"));
    assertApart(ImmutableSet.of("Aa", "x"), ImmutableSet.of("BB", "x"));
    assertApart(ImmutableMap.of("Aa", ONE, "BB", TWO), ImmutableMap.of("BB", ONE, "Aa", TWO));
  }

  @Test
  void noResultDependsOnIterationOrder() {
    List<Expr> items = List.of(v(Z), lam(X, v(Y)), v(X), ONE);
    List<Function<Expr, Object>> results =
        List.of(
            term -> List.copyOf(Terms.freeNames(term)),
            Terms::show,
            Terms::alphaHash,
            term -> Terms.compare(term, new Expr.Bag(Set.of(v(X), v(Y), v(Z), ONE))),
            term -> Terms.subterms(Expr.class, term).toList(),
            term -> {
              int[] next = {0};
              return Terms.mapChildren(Expr.class, e -> app(e, new Expr.Lit(next[0]++)), term);
            });
    for (Function<Expr, Object> result : results) {
      Object expected = result.apply(new Expr.Bag(ImmutableSet.copyOf(items)));
      for (List<Expr> order : Collections2.permutations(items)) {
        assertEquals(expected, result.apply(new Expr.Bag(ImmutableSet.copyOf(order))));
      }
    }
  }

  @Test
  void elementsAndEqualEntriesMerge() {
    assertEquals(Set.of(v(Y)), Terms.rename(X, Y, Set.of(v(X), v(Y))));
    assertEquals(Map.of(v(Y), 1), Terms.rename(X, Y, Map.of(v(X), 1, v(Y), 1)));
    assertAlike(
        Bind.of(Z, Set.of(ONE)), Terms.instantiate(Bind.of(X, Bind.of(Z, Set.of(v(X), ONE))), ONE));
  }

  @Test
  void keysThatMeetAreReportedAtTheCall() {
    Map<Expr, Integer> map = Map.of(v(X), 1, v(Y), 2);
    assertRefused(() -> Terms.subst(X, v(Y), map), "Two keys", "Var[name=y]");
    var bind = Bind.of(X, Bind.of(Z, map));
    assertRefused(() -> Terms.instantiate(bind, v(Y)), "Two keys");
    var opened = bind.unbind();
    assertRefused(() -> Terms.instantiate(bind, v(Y)), "Two keys");
    assertRefused(() -> Terms.subst(opened.pattern(), v(Y), opened.body()), "Two keys");
    var underBinder = Bind.of(Z, Map.of(app(v(Z), v(X)), 1, app(v(Z), v(Y)), 2));
    assertRefused(() -> Terms.rename(X, Y, underBinder), "one dev.unbound.Expr$App");
  }

  @Test
  void unequalSetsWhoseElementsHaveNoOrderCannotBeCompared() {
    Object a = new LeavesTest.Holder(1);
    Object b = new LeavesTest.Holder(2);
    assertAlike(ImmutableSet.of(a, b), ImmutableSet.of(b, a));
    assertRefused(
        () -> Terms.compare(Set.of(a, b), Set.of(a, new LeavesTest.Holder(3))), "no order");
  }

  @Test
  void whatIsImmutableAlreadyIsNotCopied() {
    Object body = Optional.of(ImmutableList.of(ImmutableMap.of(1, ImmutableSet.of(ONE))));
    assertSame(body, Bind.of(X, body).unbind().body());
  }
}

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
import static dev.unbound.Build.note;
import static dev.unbound.Build.scope;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableMultiset;
import dev.unbound.internal.Casts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

class AdapterTest {
  record Labelled<T>(String label, T value) {}

  /** A multiset, whose own equality ignores order. */
  record Heap<T>(ImmutableMultiset<T> items) {
    static Heap<Expr> of(Expr... items) {
      return new Heap<>(ImmutableMultiset.copyOf(items));
    }
  }

  static final class Vectors implements Adapter<PVector<?>> {
    @Override
    public List<?> children(PVector<?> vector) {
      return vector;
    }

    @Override
    public PVector<?> rebuild(PVector<?> original, List<?> children) {
      return TreePVector.from(children);
    }
  }

  static final class Maps implements Adapter<PMap<?, ?>> {
    @Override
    public List<?> children(PMap<?, ?> map) {
      return map.entrySet().stream().map(e -> new Pair<>(e.getKey(), e.getValue())).toList();
    }

    @Override
    public PMap<?, ?> rebuild(PMap<?, ?> original, List<?> children) {
      PMap<Object, Object> map = HashTreePMap.empty();
      for (Object child : children) {
        map = map.plus(((Pair<?, ?>) child).first(), ((Pair<?, ?>) child).second());
      }
      return map;
    }
  }

  static final class Labels implements Adapter<Labelled<?>> {
    @Override
    public List<?> children(Labelled<?> labelled) {
      return List.of(labelled.value);
    }

    @Override
    public Labelled<?> rebuild(Labelled<?> original, List<?> children) {
      return new Labelled<>(original.label, children.get(0));
    }

    @Override
    public Object label(Labelled<?> labelled) {
      return labelled.label;
    }
  }

  static final class Heaps implements Adapter<Heap<?>> {
    @Override
    public List<?> children(Heap<?> heap) {
      return heap.items.asList();
    }

    @Override
    public Heap<?> rebuild(Heap<?> original, List<?> children) {
      return new Heap<>(ImmutableMultiset.copyOf(children));
    }

    @Override
    public boolean isOrdered() {
      return false;
    }
  }

  /** Keeps its binder open, so its adapter makes a new one each time. */
  record Abstraction(Name<Expr> name, Expr body) {}

  static final class Abstractions implements Adapter<Abstraction> {
    @Override
    public List<?> children(Abstraction function) {
      return List.of(lam(function.name, function.body));
    }

    @Override
    public Abstraction rebuild(Abstraction original, List<?> children) {
      var opened = scope((Expr) children.get(0)).unbind();
      return new Abstraction(opened.pattern(), opened.body());
    }
  }

  @Syntax(adapters = Abstractions.class)
  record Procedure(Abstraction function) {}

  @Test
  void anAdapterMayMakeBinders() {
    Function<Expr, Procedure> make = e -> new Procedure(new Abstraction(Y, app(v(Y), e)));
    assertTrue(
        Terms.alphaEquals(make.apply(ONE), Terms.instantiate(Bind.of(X, make.apply(v(X))), ONE)));
  }

  @Syntax(adapters = {Vectors.class, Maps.class, Labels.class, Heaps.class})
  record Mixed(
      PVector<Expr> vector, PMap<Expr, Expr> map, Labelled<Expr> labelled, Heap<Expr> heap) {
    static Mixed of(Expr e) {
      return new Mixed(
          TreePVector.singleton(e),
          HashTreePMap.singleton(e, e).plus(TWO, TWO),
          new Labelled<>("l", e),
          Heap.of(e, TWO, e));
    }
  }

  @Test
  void adaptedComponentsAreTraversed() {
    assertAlike(Mixed.of(ONE), Terms.instantiate(Bind.of(X, Mixed.of(v(X))), ONE));
    assertAlike(Bind.of(X, Mixed.of(v(X))), Bind.of(Y, Mixed.of(v(Y))));
    assertApart(Mixed.of(v(X)), Mixed.of(v(Y)));
    assertEquals(Set.of(X), Terms.freeNames(Mixed.of(v(X))));
    assertEquals(1, Terms.subterms(Labelled.class, Mixed.of(ONE)).count());
  }

  @Syntax
  sealed interface Holder {
    record Plain(Mixed mixed, Procedure procedure) implements Holder {}
  }

  @Test
  void theWalksWithScopesEnterAdaptedComponents() {
    Function<Expr, Holder> make =
        e -> new Holder.Plain(Mixed.of(e), new Procedure(new Abstraction(Y, app(v(Y), e))));
    Holder term = make.apply(v(X));
    assertEquals(7, ScopeTree.of(Holder.class, term).uses(X).size());
    assertTrue(Terms.equalsUpTo(Holder.class, e -> e, term, make.apply(v(X))));
    assertEquals(Optional.empty(), Terms.align(Holder.class, term, make.apply(v(Z))));
    assertTrue(
        Terms.alphaEquals(make.apply(ONE), Terms.rewriteUses(Expr.class, X, e -> ONE, term)));
    Labelled<Object> nested = new Labelled<>("a", Bind.of(X, Heap.of(v(X), TWO).items.asList()));
    Class<Labelled<?>> type = Casts.restore(Labelled.class);
    assertEquals(Optional.empty(), Terms.align(type, nested, new Labelled<>("b", nested.value)));
    Labelled<?> outer =
        new Labelled<>("a", TreePVector.singleton(Bind.of(X, new Labelled<>("b", X))));
    assertEquals(
        new Labelled<>("a", List.of(Bind.of(Y, new Labelled<>("c", Y)))),
        ScopeTree.of(type, outer)
            .rewrite((node, e) -> node.children().isEmpty() ? new Labelled<>("c", e.value) : e));
  }

  @Test
  void anOrderedOneIsAPattern() {
    Opened<PVector<Labelled<Name<Expr>>>, Expr> opened =
        Bind.<PVector<Labelled<Name<Expr>>>, Expr>of(
                TreePVector.singleton(new Labelled<>("l", X)), v(X))
            .unbind();
    assertEquals("l", opened.pattern().get(0).label);
    assertEquals(v(opened.pattern().get(0).value), opened.body());
    assertRefused(() -> Bind.of(Heap.of(), ONE), "a Heap in a pattern");
  }

  @Test
  void labelsCount() {
    assertApart(new Labelled<>("a", ONE), new Labelled<>("b", ONE));
    assertNotEquals(
        Terms.alphaHash(new Labelled<>("a", 1)), Terms.alphaHash(new Labelled<>("b", 1)));
    assertEquals("Labelled(a)[Lit[value=1]]", Terms.show(new Labelled<>("a", ONE)));
  }

  @Test
  void anUnorderedOneCountsRepeats() {
    assertAlike(Heap.of(ONE, TWO, ONE), Heap.of(TWO, ONE, ONE));
    assertApart(Heap.of(ONE, TWO, ONE), Heap.of(TWO, TWO, ONE));
  }

  @Test
  void aThirdPartyListOrMapIsEqualToAnyOther() {
    assertAlike(List.of(lam(X, v(X))), TreePVector.singleton(lam(Y, v(Y))));
    assertAlike(Map.of(ONE, ONE, TWO, TWO), Mixed.of(ONE).map);
    assertRefused(
        () -> Terms.subst(X, TWO, HashTreePMap.singleton(v(X), 1).plus(TWO, 2)), "Two keys");
  }

  @Test
  void theSameIgnoreSurvivesAMergeInAThirdPartyMap() {
    for (List<Expr> hidden : List.of(List.of(ONE, TWO), List.of(TWO, ONE))) {
      PMap<Expr, Expr> map =
          HashTreePMap.singleton(v(X), note(hidden.get(0))).plus(v(Y), note(hidden.get(1)));
      assertEquals(Terms.show(Map.of(v(Y), note(ONE))), Terms.show(Terms.rename(X, Y, map)));
    }
  }
}

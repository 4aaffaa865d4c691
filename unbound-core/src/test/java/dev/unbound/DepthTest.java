package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.B;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.def;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.lams;
import static dev.unbound.Build.name;
import static dev.unbound.Build.note;
import static dev.unbound.Build.scope;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.tv;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static dev.unbound.Build.withStack;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every operation on terms and patterns 1,000,000 levels deep, in a 512 KB stack. For a quicker
 * run, set a depth with {@code -Dunbound.depth=20000}.
 */
class DepthTest {
  private static final int DEPTH = Integer.getInteger("unbound.depth", 1_000_000);
  private static final Name<Expr> W = name("w");

  @ParameterizedTest
  @EnumSource
  void terms(Nesting nesting) {
    withStack(512, () -> nesting.checkOperations(DEPTH));
  }

  @ParameterizedTest
  @EnumSource
  void walks(Nesting nesting) {
    withStack(512, () -> nesting.checkWalks(DEPTH));
  }

  /** No node of the type lies between the top and the bottom, or none but the top. */
  @Test
  void whatLiesBetweenTwoNodesMayBeDeep() {
    withStack(
        512,
        () -> {
          Function<Type, Type> top =
              t -> new Type.TVar(A, Optional.of(Nesting.BINDERS.around(new Expr.Quote(t), DEPTH)));
          Type term = top.apply(tv(B));
          assertEquals(
              DEPTH,
              List.copyOf(Terms.align(Type.class, term, term).orElseThrow().get(0).binders())
                  .size());
          ScopeTree<Type> tree = ScopeTree.of(Type.class, term);
          assertEquals(Set.of(A), Terms.freeNames(tree.root().withChildren(List.of(tv(A)))));
          assertTrue(tree.toDot().contains("n0 -> n1"));
        });
  }

  @Test
  void longTelescopesAndDeepAlternatives() {
    withStack(
        512,
        () -> {
          var steps =
              Bind.of(new Telescope<>(Collections.nCopies(DEPTH, def(X, app(v(X), ONE)))), v(X));
          Expr spine = Terms.instantiateEach(steps, entry -> List.of(entry.second().term()));
          assertEquals(DEPTH, Terms.subterms(Expr.App.class, spine).count());
          Object pattern = X;
          for (int level = 0; level < DEPTH; level++) {
            pattern = new Alt<>(level % 2 == 0 ? List.of(pattern, X) : List.of(X, pattern));
          }
          assertEquals(ONE, Terms.instantiateAll(Bind.of(pattern, v(X)), List.of(ONE)));
        });
  }

  /** These share their walks with those that {@link Nesting} checks, and so meet only one shape. */
  @Test
  void theOtherOperations() {
    withStack(
        512,
        () -> {
          Expr term = Nesting.BINDERS.around(app(v(Y), v(X)), DEPTH);
          Bind<List<Name<Expr>>, Expr> bind = Bind.of(List.of(Y), term);
          Expr moved = Terms.permute(Permutation.swap(Z, W), bind.unbindAs(List.of(Z)).body());
          moved = Terms.substAll(Map.of(Z, v(Y)), Terms.rename(W, Z, moved));
          assertTrue(scope(moved).equals(scope(Terms.instantiateAll(bind, List.of(v(Y))))));
          assertEquals(scope(term).hashCode(), scope(moved).hashCode());
          var both = Bind.unbind2(scope(term), scope(moved)).orElseThrow();
          assertEquals(both.first().pattern(), both.second().pattern());
          assertTrue(SetBind.of(List.of(Y, Z), term).equals(SetBind.of(List.of(Y), moved)));
          Expr spine = Nesting.LISTS.around(new Expr.Quote(tv(A)), DEPTH);
          Type mapped =
              Terms.mapChildren(Type.class, t -> tv(B), new Type.TVar(A, Optional.of(spine)));
          assertEquals(Set.of(A, B), Terms.freeNames(mapped));
          assertEquals(List.of(tv(B)), Terms.children(Type.class, mapped));
        });
  }

  @Test
  void bindersThatAreAllUsedAtTheBottomOpenOneByOne() {
    withStack(
        512,
        () -> {
          List<Name<Expr>> names = Stream.generate(X::fresh).limit(DEPTH).toList();
          Expr term = lams(names, uses(names));
          List<Name<Expr>> opened = new ArrayList<>();
          while (term instanceof Expr.Lam lam) {
            Opened<Name<Expr>, Expr> next = lam.scope().unbind();
            opened.add(next.pattern());
            term = next.body();
          }
          assertTrue(Terms.alphaEquals(uses(opened), term));
        });
  }

  /** Sets, ignores and set binders cost more to build, so these are a hundredth as deep. */
  @Test
  void setsIgnoresAndSetBinders() {
    List<UnaryOperator<Expr>> levels =
        List.of(
            t -> new Expr.Bag(Set.of(lam(X, t), TWO)),
            t -> new Expr.Gen(SetBind.of(List.of(X, Z), tuple(v(Z), note(v(X)), t))));
    for (UnaryOperator<Expr> level : levels) {
      withStack(
          512,
          () -> {
            UnaryOperator<Expr> nest =
                t -> Stream.iterate(t, level).skip(DEPTH / 100).findFirst().orElseThrow();
            Expr result = Terms.instantiate(Bind.of(Y, nest.apply(v(Y))), ONE);
            assertTrue(Terms.alphaEquals(nest.apply(ONE), result));
            assertTrue(Terms.compare(result, nest.apply(TWO)) < 0);
            assertEquals(Set.of(), Terms.freeNames(result));
          });
    }
  }

  enum Chaining {
    LEFT,
    RIGHT;

    /** Binds x at every level, and ends with a term that sees the last. */
    Object around(Expr last) {
      Object pattern = this == LEFT ? X : new Embed<>(last);
      for (int level = 1; level < DEPTH; level++) {
        pattern = this == LEFT ? new Rebind<>(pattern, X) : new Rebind<>(X, pattern);
      }
      return this == LEFT ? new Rebind<>(pattern, new Embed<>(last)) : new Rebind<>(X, pattern);
    }
  }

  @ParameterizedTest
  @EnumSource
  void rebinds(Chaining chaining) {
    withStack(
        512,
        () -> {
          Object pattern = chaining.around(app(v(X), v(Y)));
          assertEquals(Set.of(Y), Patterns.freeNames(pattern));
          Object changed = Patterns.subst(Y, ONE, Patterns.freshen(pattern).first());
          Bind<Object, Expr> bind = Bind.of(pattern, v(X));
          assertEquals(DEPTH, bind.arity());
          Opened<Object, Expr> opened = Terms.subst(Y, ONE, bind).unbind();
          List<Name<Expr>> binders = Patterns.binders(Expr.class, opened.pattern());
          assertEquals(v(binders.get(DEPTH - 1)), opened.body());
          assertTrue(Patterns.alphaEquals(changed, opened.pattern()));
          NameScope scope = NameScope.of(bind).enter(opened.pattern());
          assertEquals("x" + (DEPTH - 1), scope.spell(binders.get(DEPTH - 1)));
        });
  }
}

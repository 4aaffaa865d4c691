package dev.unbound;

import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.v;
import static dev.unbound.Build.withStack;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.internal.walk.Walk;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A walk recurses for {@link Walk#ROOM} levels and then changes to an explicit stack. */
class RoomTest {
  @ParameterizedTest
  @EnumSource
  void resultsAreTheSameOnBothSidesOfTheChange(Nesting nesting) {
    // A node takes from one to four levels.
    for (int levels = 1; levels <= 4; levels++) {
      for (int depth = Walk.ROOM / levels - 2; depth <= Walk.ROOM / levels + 1; depth++) {
        nesting.checkOperations(depth);
        assertFalse(Terms.alphaEquals(nesting.around(ONE, depth), nesting.around(v(X), depth)));
        Expr closed = nesting.around(ONE, depth);
        assertSame(closed, Terms.subst(Y, TWO, closed));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theChangeComesBeforeASmallStackRunsOut(Nesting nesting) {
    withStack(512, () -> nesting.checkOperations(4000));
  }

  @Test
  void soItDoesWithNoRecordBetweenTheLevels() {
    List<UnaryOperator<Object>> levels =
        List.of(List::of, t -> Bind.of(X, t), t -> Bind.of(new Embed<>(t), 0));
    for (UnaryOperator<Object> level : levels) {
      UnaryOperator<Object> nest =
          t -> Stream.iterate(t, level).skip(6000).findFirst().orElseThrow();
      withStack(
          512,
          () -> {
            Object result = Terms.subst(Y, ONE, nest.apply(v(Y)));
            assertTrue(Terms.alphaEquals(nest.apply(ONE), result));
            assertFalse(Terms.alphaEquals(nest.apply(TWO), result));
          });
    }
  }

  @Test
  void soItDoesThroughSets() {
    UnaryOperator<Expr> level = t -> new Expr.Bag(Set.of(lam(X, t), TWO));
    UnaryOperator<Expr> nest = t -> Stream.iterate(t, level).skip(1000).findFirst().orElseThrow();
    withStack(
        512,
        () -> {
          Expr result = Terms.instantiate(Bind.of(Y, nest.apply(v(Y))), ONE);
          assertTrue(Terms.alphaEquals(nest.apply(ONE), result));
        });
  }

  @Test
  void aWalkThatStartsAtTheBottomOfAnotherFitsToo() {
    // Rebuilding the set hashes its element, which settles the suspended binder.
    UnaryOperator<Expr> nest =
        bottom -> {
          Expr element = lam(X, Nesting.LEFT_SPINE.around(lam(Z, bottom), 2 * Walk.ROOM));
          return Nesting.LEFT_SPINE.around(new Expr.Bag(Set.of(element)), Walk.ROOM - 5);
        };
    withStack(
        512,
        () ->
            assertTrue(
                Terms.alphaEquals(
                    nest.apply(ONE), Terms.instantiate(Bind.of(Y, nest.apply(v(Y))), ONE))));
  }
}

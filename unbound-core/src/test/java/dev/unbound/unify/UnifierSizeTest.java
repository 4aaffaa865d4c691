package dev.unbound.unify;

import static dev.unbound.unify.Problems.EMPTY;
import static dev.unbound.unify.Problems.P;
import static dev.unbound.unify.Problems.ZERO;
import static dev.unbound.unify.Problems.fn;
import static dev.unbound.unify.Problems.m;
import static dev.unbound.unify.Problems.op;
import static dev.unbound.unify.Problems.solve;
import static dev.unbound.unify.Problems.use;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Allocation;
import dev.unbound.Bind;
import dev.unbound.Build;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.TRec;
import dev.unbound.Terms;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Depth, growth and sharing. */
class UnifierSizeTest {
  private static final int DEPTH = Integer.getInteger("unbound.depth", 1_000_000);

  private static Term row(int n, IntFunction<Term> item) {
    return new Term.Op("row", IntStream.range(0, n).mapToObj(item).toList());
  }

  private static Term around(int depth, Term bottom, UnaryOperator<Term> level) {
    return Stream.iterate(bottom, level).skip(depth).findFirst().orElseThrow();
  }

  @Test
  void theProblemWhoseUnifierIsExponentialAsATreeIsLinear() {
    for (UnaryOperator<Term> wrap : List.<UnaryOperator<Term>>of(t -> t, t -> fn(x -> t))) {
      Function<String, IntFunction<Term>> twice =
          name -> i -> wrap.apply(op("f", m(name + i), m(name + i)));
      Allocation.assertLinear(
          n ->
              List.of(
                  op(
                      "all",
                      row(n, i -> m("x" + (i + 1))),
                      row(n, i -> m("y" + (i + 1))),
                      m("x" + n)),
                  op("all", row(n, twice.apply("x")), row(n, twice.apply("y")), m("y" + n))),
          sides -> {
            Unifier<Term> found =
                ((Outcome.Solved<Term>) EMPTY.unify(sides.get(0), sides.get(1))).unifier();
            assertEquals(1, Terms.freeNames(found.apply(sides.get(0))).size());
          });
    }
  }

  @Test
  void aGraphIsUnifiedAndAppliedAsAGraph() {
    for (int depth : new int[] {40, 400}) {
      Term left = around(depth, m("a"), t -> op("f", t, t));
      Term right = around(depth, ZERO, t -> op("f", t, t));
      Unifier<Term> found = solve(solve(EMPTY, m("b"), left), fn(x -> left), fn(x -> right));
      assertTrue(Terms.alphaEquals(right, found.apply(m("b"))));
      assertTrue(EMPTY.match(left, right).isPresent());
    }
  }

  @Test
  void chainsOfUnknownsAreLinearInEitherDirection() {
    List<UnaryOperator<Term>> links = List.of(t -> t, t -> op("list", t));
    for (UnaryOperator<Term> link : links) {
      for (int way = 0; way < 4; way++) {
        boolean backwards = way % 2 == 0;
        boolean flipped = way < 2;
        Allocation.assertLinear(
            n ->
                Stream.generate(
                        () -> (Term) new Term.Meta(Name.fresh(Term.Meta.class, "m"), List.of()))
                    .limit(n)
                    .toList(),
            all -> {
              Unifier<Term> found = EMPTY;
              for (int step = 1; step < all.size(); step++) {
                int i = backwards ? all.size() - step : step;
                Term next = link.apply(all.get(i));
                Term here = all.get(i - 1);
                found =
                    ((Outcome.Solved<Term>)
                            (flipped ? found.unify(next, here) : found.unify(here, next)))
                        .unifier();
              }
              all.forEach(found::head);
              assertEquals(1, Terms.freeNames(found.apply(all)).size());
            });
      }
    }
  }

  @Test
  void aWideRecursiveGroupIsLinearAndItsNamesAreBound() {
    BiFunction<Integer, UnaryOperator<Term>, Term> group =
        (n, value) ->
            new Term.Group(
                TRec.of(
                    Stream.generate(P::fresh)
                        .limit(n)
                        .map(x -> new Pair<>(x, new Embed<>(value.apply(use(x)))))
                        .toList()));
    AtomicInteger count = new AtomicInteger();
    Allocation.assertLinear(
        n ->
            List.of(
                group.apply(n, x -> m("h" + count.incrementAndGet(), x)), group.apply(n, x -> x)),
        sides -> solve(EMPTY, sides.get(0), sides.get(1)));
    Outcome<Term> escape = EMPTY.unify(group.apply(50, x -> m("a")), group.apply(50, x -> x));
    assertEquals(Reason.ESCAPE, ((Outcome.Failed<Term>) escape).reason());
  }

  @Test
  void termsMayBeDeep() {
    List<UnaryOperator<Term>> levels = List.of(t -> op("s", t), t -> new Term.Lam(Bind.of(P, t)));
    for (UnaryOperator<Term> level : levels) {
      Build.withStack(
          512,
          () -> {
            Term pattern = around(DEPTH, m("F", use(P)), level);
            Term term = around(DEPTH, op("g", use(P)), level);
            Unifier<Term> found =
                ((Outcome.Solved<Term>)
                        EMPTY.unify(op("f", m("a"), pattern), op("f", pattern, term)))
                    .unifier();
            assertTrue(Terms.alphaEquals(term, found.apply(m("a"))));
          });
    }
  }

  /** A tenth as deep, since each link is a solution of its own. */
  @Test
  void soMayChainsOfSolutionsAndPatternsToMatch() {
    Build.withStack(
        512,
        () -> {
          int n = DEPTH / 10;
          Unifier<Term> found =
              solve(EMPTY, row(n, i -> m("m" + i)), row(n, i -> fn(x -> m("m" + (i + 1)))));
          Term nest = found.apply(m("m0"));
          assertTrue(Terms.alphaEquals(around(n, m("m" + n), t -> fn(x -> t)), nest));
          assertEquals(
              ZERO,
              EMPTY.match(nest, around(n, ZERO, t -> fn(x -> t))).orElseThrow().apply(m("m" + n)));
          Unifier<Term> identity = solve(EMPTY, m("I", use(P)), use(P));
          assertEquals(ZERO, identity.head(around(n, ZERO, t -> m("I", t))));
        });
  }
}

package dev.unbound;

import static dev.unbound.Build.ONE;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.names;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  private static final int THREADS = 4;

  private static <T> List<T> race(IntFunction<T> work) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      CyclicBarrier start = new CyclicBarrier(THREADS);
      List<Future<T>> futures = new ArrayList<>();
      for (int i = 0; i < THREADS; i++) {
        int thread = i;
        futures.add(
            pool.submit(
                () -> {
                  start.await();
                  return work.apply(thread);
                }));
      }
      List<T> results = new ArrayList<>();
      for (Future<T> future : futures) {
        results.add(future.get());
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void threadsThatRaceOnOneTermAgree() throws Exception {
    Bridge bridge = new Bridge();
    Trees trees = new Trees(new Random(1), Trees.Dialect.RICH);
    List<Expr> shared = new ArrayList<>();
    List<Expr> copies = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      Tree tree = i % 20 == 0 ? trees.nest(100, 100) : trees.nest(8, 4);
      Expr term = bridge.copy(tree);
      shared.add(i % 2 == 0 ? term : Bind.of(X, term).unbindAs(List.of(X)).body());
      copies.add(bridge.copy(tree));
    }
    List<Function<Expr, Object>> operations =
        List.of(
            Terms::alphaHash,
            Terms::show,
            term -> List.copyOf(Terms.freeNames(term)),
            term -> Terms.subst(Y, ONE, term),
            term -> Terms.rewrite(Expr.class, e -> tuple(e), term),
            term -> Integer.signum(Terms.compare(term, copies.get(0))));
    List<Integer> mismatches =
        race(
            thread -> {
              int wrong = 0;
              for (int i = 0; i < shared.size(); i++) {
                meet();
                Function<Expr, Object> operation = operations.get((i + thread) % operations.size());
                Object result = operation.apply(shared.get(i));
                boolean right =
                    result.equals(operation.apply(copies.get(i)))
                        && shared.get(i).equals(copies.get(i));
                wrong += right ? 0 : 1;
              }
              return wrong;
            });
    assertEquals(Collections.nCopies(THREADS, 0), mismatches);
  }

  private final CyclicBarrier barrier = new CyclicBarrier(THREADS);

  /** Keeps the threads on the same term. The limit only ends a run in which one has failed. */
  private void meet() {
    try {
      barrier.await(1, TimeUnit.MINUTES);
    } catch (InterruptedException | BrokenBarrierException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void freshNamesNeverCollide() throws Exception {
    Bind<Name<Expr>, Expr> bind = Bind.of(X, v(X));
    Set<Name<Expr>> all = new TreeSet<>();
    race(thread ->
            Stream.generate(() -> thread % 2 == 0 ? X.fresh() : bind.unbind().pattern())
                .limit(20_000)
                .toList())
        .forEach(all::addAll);
    assertEquals(THREADS * 20_000, all.size());
  }

  @Test
  void plainNamesMadeAtOnceAreEqual() throws Exception {
    assertEquals(1, Set.copyOf(race(thread -> names(5000))).size());
  }
}

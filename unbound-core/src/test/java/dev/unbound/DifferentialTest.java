package dev.unbound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import dev.unbound.Operations.Kind;
import dev.unbound.Trees.Dialect;
import dev.unbound.internal.walk.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The delays cannot be seen: random operations give what {@link Naive} gives. Terms are compared
 * only at the end of a run, since comparing settles them. {@code -Dunbound.runs=50} multiplies the
 * number of runs, and prints how often each operation met each kind of binder.
 */
class DifferentialTest {
  private static final int SCALE = Integer.getInteger("unbound.runs", 1);

  private final Multiset<String> counts = TreeMultiset.create();

  @Test
  void smallTermsInEveryState() {
    run(
        100,
        (operations, random) -> {
          Pool pool = operations.pool;
          for (int i = 0; i < 4; i++) {
            operations.step(pool.add(operations.trees.expr(3)), 0, 2);
            operations.step(pool.add(operations.trees.nest(4, 2)), random.nextInt(2), 2);
            for (int j = 0; j < 4; j++) {
              operations.step(pool.pick(), random.nextInt(3), 2);
            }
          }
        });
    assertEveryOperationMet(5, "given", "suspended", "settled");
    assertTrue(counts.count("key collision") > 0, counts::toString);
    assertTrue(counts.count("hash collision") * 100 < counts.count("hash agreement"));
  }

  @Test
  @Tag("slow")
  void wideBinders() {
    run(
        12,
        (operations, random) -> {
          for (int uses : new int[] {20, 200}) {
            Tree nest = operations.trees.nest(200, uses);
            operations.step(operations.pool.add(nest), 60 + random.nextInt(20), 16);
          }
          operations.step(operations.pool.pick(), 30, 4);
        });
    assertEveryOperationMet(1, "wide");
    assertTrue(counts.count("UNBIND long") > 0 && counts.count("INSTANTIATE long") > 0);
  }

  @Test
  void bindersThatChangeBetweenNarrowAndWide() {
    run(
        40,
        (operations, random) -> {
          Pool pool = operations.pool;
          operations.step(
              pool.add(operations.trees.nest(45, 45 + random.nextInt(40))),
              20 + random.nextInt(25),
              4);
          for (int i = 0; i < 12; i++) {
            operations.step(pool.pick(), random.nextInt(3), 2);
          }
        });
    assertEveryOperationMet(1, "wide", "suspended");
  }

  @Test
  @Tag("slow")
  void termsDeeperThanRecursionGoes() {
    run(
        8,
        (operations, random) -> {
          Trees trees = operations.trees;
          operations.step(operations.pool.add(trees.nest(3 * Walk.ROOM, 45)), 0, 3);
          for (int offset = -4; offset <= 2; offset += 2) {
            Tree buried = trees.buried(trees.expr(4), Walk.ROOM + offset + random.nextInt(2));
            operations.step(operations.pool.add(buried), 0, 1);
            for (int i = 0; i < 4; i++) {
              operations.step(operations.pool.pick(), 0, 1);
            }
          }
        });
    assertEveryOperationMet(1, "deep");
  }

  private void run(int runs, BiConsumer<Operations, Random> script) {
    Build.withStack(
        64 * 1024,
        () -> {
          for (int seed = 0; seed < runs * SCALE; seed++) {
            Random random = new Random(seed * 0x9e3779b97f4a7c15L);
            Dialect dialect = List.of(Dialect.values()).get(seed % Dialect.values().length);
            Operations operations = new Operations(random, dialect, counts);
            try {
              script.accept(operations, random);
              operations.pool.check();
            } catch (RuntimeException | AssertionError e) {
              throw new AssertionError("Run " + seed + " in " + dialect, e);
            }
          }
        });
    if (System.getProperty("unbound.runs") != null) {
      System.out.println(counts);
    }
  }

  private void assertEveryOperationMet(int times, String... binders) {
    List<String> missed = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (String binder : binders) {
        if (counts.count(kind + " " + binder) < times) {
          missed.add(kind + " " + binder);
        }
      }
    }
    assertEquals(List.of(), missed, counts::toString);
  }
}

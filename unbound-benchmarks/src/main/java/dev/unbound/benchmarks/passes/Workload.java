package dev.unbound.benchmarks.passes;

import dev.unbound.Terms;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A pass and its input, built and hashed once. Each run hashes its result, which forces it. */
public final class Workload {
  private static final int WARM_UP_SIZE = 400;

  private final Pass pass;
  private final Plain plain;
  private final Expr program;

  public Workload(Pass pass, Shape shape, int size) {
    this.pass = pass;
    this.plain = pass.program(shape, size);
    this.program = Translation.of(plain);
    Plains.hash(plain);
    Terms.alphaHash(program);
  }

  public int library() {
    return Terms.alphaHash(pass.library(program));
  }

  public int byHand() {
    return Plains.hash(pass.byHand(plain));
  }

  /** Runs every pass on every shape in turn, so that call sites are as mixed as in a compiler. */
  public static int warmUp(Duration time) {
    List<Workload> all = new ArrayList<>();
    for (Shape shape : Shape.values()) {
      for (Pass pass : Pass.values()) {
        all.add(new Workload(pass, shape, WARM_UP_SIZE));
      }
    }
    int hashes = 0;
    long start = System.nanoTime();
    do {
      for (Workload workload : all) {
        hashes += workload.library() + workload.byHand();
      }
    } while (System.nanoTime() - start < time.toNanos());
    return hashes;
  }
}

package dev.unbound.benchmarks.passes;

import java.util.concurrent.atomic.AtomicInteger;

/** A variable of the plain language. No two binders of a program have the same one. */
record Symbol(int id) {
  private static final AtomicInteger NEXT = new AtomicInteger();

  static Symbol fresh() {
    return new Symbol(NEXT.getAndIncrement());
  }
}

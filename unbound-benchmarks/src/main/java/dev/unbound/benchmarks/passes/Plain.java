package dev.unbound.benchmarks.passes;

import java.util.List;

/** The twin of {@link Expr}, without the library. Every pass keeps its binders unique. */
sealed interface Plain {
  record Var(Symbol name) implements Plain {}

  record Lit(int value) implements Plain {}

  record App(Plain function, Plain argument) implements Plain {}

  record Add(Plain left, Plain right) implements Plain {}

  record Lam(Symbol parameter, Plain body) implements Plain {}

  record Tuple(List<Plain> items) implements Plain {}

  record Project(Plain tuple, int index) implements Plain {}

  record Let(Symbol name, Plain value, Plain body) implements Plain {}

  record LetRec(List<Def> defs, Plain body) implements Plain {}

  record Def(Symbol name, Plain value) {}

  /** Nested lets, the first outermost. */
  static Plain lets(List<Def> defs, Plain body) {
    Plain result = body;
    for (int i = defs.size() - 1; i >= 0; i--) {
      result = new Let(defs.get(i).name(), defs.get(i).value(), result);
    }
    return result;
  }
}

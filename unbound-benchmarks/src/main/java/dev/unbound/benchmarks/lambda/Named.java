package dev.unbound.benchmarks.lambda;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Named terms with capture-avoiding substitution. Names are integers, unchanged subterms are
 * shared, and a substitution finds the free names of its value at most once.
 */
public sealed interface Named {
  record Var(int name) implements Named {}

  record Lam(int name, Named body) implements Named {}

  record App(Named function, Named argument) implements Named {}

  /** Names each binder after its depth, as the corpus does. */
  static Named of(DeBruijn term, int depth) {
    if (term instanceof DeBruijn.App app) {
      return new App(of(app.function(), depth), of(app.argument(), depth));
    }
    return term instanceof DeBruijn.Lam lam
        ? new Lam(depth, of(lam.body(), depth + 1))
        : new Var(depth - 1 - ((DeBruijn.Var) term).index());
  }

  static Named normalise(Named term) {
    return new Normaliser().normal(term);
  }

  /** Holds the supply of fresh names, which are negative. */
  final class Normaliser {
    private int lastFresh;

    private Normaliser() {}

    private Named normal(Named term) {
      Named head = weakHead(term);
      return head instanceof Lam lam ? new Lam(lam.name, normal(lam.body)) : arguments(head);
    }

    private Named arguments(Named neutral) {
      return neutral instanceof App app
          ? new App(arguments(app.function), normal(app.argument))
          : neutral;
    }

    private Named weakHead(Named start) {
      Named term = start;
      while (term instanceof App app) {
        Named function = weakHead(app.function);
        if (!(function instanceof Lam lam)) {
          return new App(function, app.argument);
        }
        term = new Substitution(lam.name, app.argument).in(lam.body);
      }
      return term;
    }

    private final class Substitution {
      private final int name;
      private final Named value;
      private @Nullable BitSet free;

      Substitution(int name, Named value) {
        this.name = name;
        this.value = value;
      }

      Named in(Named term) {
        if (term instanceof App app) {
          Named function = in(app.function);
          Named argument = in(app.argument);
          return function == app.function && argument == app.argument
              ? app
              : new App(function, argument);
        }
        if (!(term instanceof Lam lam)) {
          return ((Var) term).name == name ? value : term;
        }
        if (lam.name == name) {
          return lam;
        }
        if (free != null && free.get(bit(lam.name))) {
          return renaming(lam);
        }
        boolean unchecked = free == null;
        Named body = in(lam.body);
        if (body == lam.body) {
          return lam;
        }
        // Only a value that lands under a binder needs its free names found.
        return unchecked && freeNames().get(bit(lam.name))
            ? renaming(lam)
            : new Lam(lam.name, body);
      }

      private Named renaming(Lam lam) {
        int fresh = --lastFresh;
        return new Lam(fresh, in(new Substitution(lam.name, new Var(fresh)).in(lam.body)));
      }

      private BitSet freeNames() {
        if (free == null) {
          free = new BitSet();
          collect(value, new BitSet(), free);
        }
        return free;
      }
    }

    private static void collect(Named term, BitSet bound, BitSet free) {
      if (term instanceof App app) {
        collect(app.function, bound, free);
        collect(app.argument, bound, free);
      } else if (term instanceof Lam lam) {
        boolean shadows = bound.get(bit(lam.name));
        bound.set(bit(lam.name));
        collect(lam.body, bound, free);
        bound.set(bit(lam.name), shadows);
      } else if (!bound.get(bit(((Var) term).name))) {
        free.set(bit(((Var) term).name));
      }
    }

    private static int bit(int name) {
      return name >= 0 ? 2 * name : -2 * name - 1;
    }
  }
}

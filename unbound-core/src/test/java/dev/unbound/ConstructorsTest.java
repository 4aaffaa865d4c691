package dev.unbound;

import static dev.unbound.Build.ONE;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertAlike;
import static dev.unbound.Build.assertFails;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.names;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.collect.ImmutableSortedSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A constructor that looks inside a bound name is told so, and never sees them all alike. */
class ConstructorsTest {
  @Syntax
  record Prints(Expr term) {
    Prints {
      assertFalse(term.toString().isEmpty());
    }
  }

  @Syntax
  record Shows(Expr term) {
    Shows {
      assertFalse(Terms.show(term).isEmpty());
    }
  }

  @Syntax
  record Sorts(Set<Name<Expr>> names) {
    Sorts {
      names = ImmutableSortedSet.copyOf(names);
    }
  }

  @Syntax
  record Copies(Set<Expr> terms) {
    Copies {
      terms = Set.copyOf(terms);
    }
  }

  @Syntax
  record Stubborn(Expr term) {
    Stubborn {
      term = v(X);
    }
  }

  private static void assertTold(Object body) {
    assertFails(
        IllegalStateException.class, () -> Bind.of(X, body).unbind(), "looked inside a bound name");
  }

  @Test
  void printingIsRefused() {
    for (Expr term : List.of(v(X), lam(Y, v(X)), lam(Y, app(v(X), uses(names(40)))))) {
      assertTold(new Prints(term));
      assertTold(new Shows(term));
    }
  }

  @Test
  void orderingIsRefused() {
    assertTold(new Sorts(Set.of(X, Y)));
  }

  @Test
  void keepingAnOldComponentIsReported() {
    for (Object pattern : List.of(X, List.of(X, Y))) {
      Bind<?, ?> bind = Bind.of(pattern, new Stubborn(v(X)));
      assertFails(IllegalStateException.class, bind::unbind, "x escaped its binder");
    }
  }

  @Test
  void copyingASetIsAllowed() {
    Function<Expr, Copies> copies = e -> new Copies(Set.of(e, lam(Y, e), v(Z)));
    assertAlike(copies.apply(ONE), Terms.instantiate(Bind.of(X, copies.apply(v(X))), ONE));
  }
}

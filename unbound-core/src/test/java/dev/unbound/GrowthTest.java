package dev.unbound;

import static dev.unbound.Allocation.assertLinear;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.app;
import static dev.unbound.Build.def;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.lams;
import static dev.unbound.Build.names;
import static dev.unbound.Build.scope;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Work at every level of a nest, where uses are far from their binders. */
class GrowthTest {
  private static Expr far(int size) {
    return lams(names(size), uses(names(size)));
  }

  /** Forty names that are used at the bottom, around binders that are not. */
  private static Expr constants(int size) {
    return lams(names(40), Nesting.BINDERS.around(uses(names(40)), size));
  }

  private static Expr down(Expr term, Consumer<Expr> look) {
    look.accept(term);
    return term instanceof Expr.Lam
        ? Terms.mapChildren(Expr.class, t -> down(t, look), term)
        : term;
  }

  private static Expr copyVariable(Expr term) {
    return term instanceof Expr.Var variable ? v(variable.name()) : term;
  }

  @Test
  void rewriteThroughNestedSetBinders() {
    assertLinear(
        size -> {
          List<Name<Expr>> names = names(2 * size);
          Expr term = uses(Lists.reverse(names));
          for (List<Name<Expr>> pair : Lists.partition(names, 2)) {
            term = new Expr.Gen(SetBind.of(pair, term));
          }
          return term;
        },
        term -> Terms.alphaHash(Terms.rewrite(Expr.class, GrowthTest::copyVariable, term)));
  }

  @Test
  void askingTheFreeNamesForAMember() {
    Consumer<Expr> ask =
        t -> {
          assertFalse(Terms.freeNames(Expr.class, t).contains(X));
          assertFalse(Terms.freeNames(t).size() > 600);
        };
    assertLinear(GrowthTest::far, term -> down(term, ask));
  }

  @Test
  void listingTheFreeNamesCostsTheAnswer() {
    assertLinear(GrowthTest::constants, term -> down(term, t -> List.copyOf(Terms.freeNames(t))));
  }

  @Test
  void askingOnTheWayUpAboutWhatDidNotChange() {
    assertLinear(
        GrowthTest::far,
        term -> Terms.rewrite(Expr.Lam.class, t -> Terms.occursFree(X, t) ? null : t, term));
  }

  @Test
  void substitutingATermOnTheWayUp() {
    UnaryOperator<Expr> wrap =
        t -> {
          if (!(t instanceof Expr.Lam lam)) {
            return copyVariable(t);
          }
          var opened = lam.scope().unbind();
          Name<Expr> name = opened.pattern();
          return lam(name, Terms.subst(name, app(v(name), ONE), opened.body()));
        };
    assertLinear(GrowthTest::far, term -> Terms.alphaHash(Terms.rewrite(Expr.class, wrap, term)));
  }

  @Test
  void aValueThatGrowsIsNotRead() {
    assertLinear(
        size ->
            lams(
                names(40),
                Stream.iterate(app(v(X), uses(names(40))), t -> app(v(X), lam(X, t)))
                    .skip(size)
                    .findFirst()
                    .orElseThrow()),
        term -> {
          Expr rest = term;
          while (rest instanceof Expr.Lam lam) {
            rest = lam.scope().unbind().body();
          }
          Expr value = ONE;
          while (rest instanceof Expr.App app && app.argument() instanceof Expr.Lam lam) {
            var opened = lam.scope().unbind();
            value = app(value, ONE);
            rest = Terms.subst(opened.pattern(), value, opened.body());
          }
        });
  }

  @Test
  void aBinderIsHashedOnce() {
    assertLinear(size -> Nesting.BINDERS.around(v(Y), size), term -> down(term, Terms::alphaHash));
    for (Expr term :
        List.of(
            far(600),
            Bind.of(Y, app(v(Y), far(600))).unbind().body(),
            scope(far(600)).unbind().body())) {
      long first = Allocation.of(() -> Terms.alphaHash(term));
      long again = Allocation.of(() -> Terms.alphaHash(term));
      assertTrue(again * 20 < first, first + " bytes, and then " + again);
    }
  }

  @Test
  void aLetCostsLittleMoreThanALambda() {
    Expr lambdas = ONE;
    Object lets = ONE;
    for (int i = 0; i < 2000; i++) {
      lambdas = app(lam(X, lambdas), v(X));
      lets = Bind.of(def(X, v(X)), lets);
    }
    long[] bytes = new long[2];
    for (int i = 0; i < 2; i++) {
      Object term = List.of(lambdas, lets).get(i);
      Runnable pass =
          () -> Terms.freeNames(Terms.rewrite(Expr.class, GrowthTest::copyVariable, term));
      pass.run();
      bytes[i] = Allocation.of(pass);
    }
    assertTrue(bytes[1] < 1.75 * bytes[0], Arrays.toString(bytes));
  }
}

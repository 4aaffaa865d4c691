package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.sized;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The ways in which a term can be deep. */
enum Nesting {
  LEFT_SPINE,
  RIGHT_SPINE,
  BINDERS,
  LISTS,
  EMBEDS,
  /** Each binder is suspended, with the next in its environment. */
  SUSPENDED,
  /** Maps, annotated variables and recursive patterns, in turn. */
  OTHERS;

  private static final Name<Expr> W = Build.name("w");
  private static final Bind<Name<Expr>, Expr> CONSTANT = Bind.of(Z, lam(X, v(Z)));

  Expr around(Expr bottom, int depth) {
    Expr term = bottom;
    for (int level = 0; level < depth; level += this == OTHERS ? 3 : 1) {
      term =
          switch (this) {
            case LEFT_SPINE -> app(term, TWO);
            case RIGHT_SPINE -> app(TWO, term);
            case BINDERS -> lam(X, term);
            case LISTS -> tuple(term);
            case EMBEDS -> new Expr.Match(Bind.of(new Pat.Inside(new Embed<>(term)), TWO));
            case SUSPENDED -> Terms.instantiate(CONSTANT, term);
            case OTHERS -> other(term, level / 3 % 3);
          };
    }
    return term;
  }

  private static Expr other(Expr term, int turn) {
    return switch (turn) {
      case 0 -> new Expr.Fields(Map.of("a", term, "b", TWO));
      case 1 -> sized(A, term);
      default -> new Expr.Group(TRec.of(new Pat.Inside(new Embed<>(term))));
    };
  }

  /** Each result is chained into the next operation, so that few comparisons check them all. */
  void checkOperations(int depth) {
    UnaryOperator<Expr> nest = bottom -> around(bottom, depth);
    Expr term = nest.apply(app(v(Y), ONE));
    assertTrue(Terms.occursFree(Y, term));
    assertEquals(Set.of(Y), Terms.freeNames(Expr.class, term));
    assertEquals("y", NameScope.of(term).spell(Y));
    assertTrue(Terms.show(term).contains("App[function=Var[name=y], argument=Lit[value=1]]"));
    assertEquals(1, Terms.subterms(Expr.Var.class, term).count());

    Bind<Name<Expr>, Expr> bind = Bind.of(W, Terms.swap(Y, W, term));
    assertFalse(bind.isConstant());
    Opened<Name<Expr>, Expr> opened = bind.unbind();
    Expr result = Terms.subst(opened.pattern(), v(W), opened.body());
    result = Terms.rewrite(Expr.Lit.class, lit -> new Expr.Lit(2), result);
    Expr expected = nest.apply(app(v(W), TWO));
    assertTrue(Terms.alphaEquals(expected, result));
    assertEquals(Terms.alphaHash(expected), Terms.alphaHash(result));
    assertTrue(Terms.compare(Terms.instantiate(bind, v(W)), expected) < 0);
  }

  /** The walks that open every binder, likewise chained. */
  void checkWalks(int depth) {
    Expr term = around(app(v(Y), ONE), depth);
    Expr result = Terms.rewriteUses(Expr.class, W, e -> TWO, withOtherUse(term));
    UnaryOperator<Expr> view = e -> e instanceof Expr.Var ? TWO : e;
    assertTrue(Terms.equalsUpTo(Expr.class, view, term, result));
  }

  private static Expr withOtherUse(Expr term) {
    ScopeTree<Expr> tree = ScopeTree.of(Expr.class, term);
    ScopeTree.Node<Expr> use = tree.uses(Y).get(0);
    assertFalse(use.sees(Y));
    return tree.rewrite((node, e) -> node == use ? v(W) : e);
  }
}

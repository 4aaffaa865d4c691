package dev.unbound.integration.trees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.unbound.Adapter;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

class AdaptersTest {
  static final class VectorAdapter implements Adapter<PVector<?>> {
    @Override
    public List<?> children(PVector<?> vector) {
      return vector;
    }

    @Override
    public PVector<?> rebuild(PVector<?> original, List<?> children) {
      return TreePVector.from(children);
    }
  }

  /** A class of the user's own, with no type parameter to say what it holds. */
  static final class Quote {
    final String style;
    final Expr expr;

    Quote(String style, Expr expr) {
      this.style = style;
      this.expr = expr;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Quote that && style.equals(that.style) && expr.equals(that.expr);
    }

    @Override
    public int hashCode() {
      return Objects.hash(style, expr);
    }
  }

  static final class QuoteAdapter implements Adapter<Quote> {
    @Override
    public List<?> children(Quote quote) {
      return List.of(quote.expr);
    }

    @Override
    public Quote rebuild(Quote original, List<?> children) {
      return new Quote(original.style, (Expr) children.get(0));
    }

    @Override
    public Object label(Quote quote) {
      return quote.style;
    }
  }

  @Syntax(adapters = {VectorAdapter.class, QuoteAdapter.class})
  sealed interface Expr {}

  @Variable
  record Var(Name<Expr> name) implements Expr {}

  record Tuple(TreePVector<Expr> items) implements Expr {}

  record Let(Bind<PVector<Pair<Name<Expr>, Embed<Expr>>>, Expr> scope) implements Expr {}

  record Quoted(Quote quote) implements Expr {}

  /** Lists an adapter that another type lists too. */
  @Syntax(adapters = VectorAdapter.class)
  record Program(PVector<Expr> forms) {}

  private final Name<Expr> x = Name.of(Expr.class, "x");
  private final Name<Expr> y = Name.of(Expr.class, "y");

  private static Expr tuple(Expr... items) {
    return new Tuple(TreePVector.from(List.of(items)));
  }

  private static Let let(Name<Expr> first, Name<Expr> second, Expr value, Expr body) {
    PVector<Pair<Name<Expr>, Embed<Expr>>> pattern =
        TreePVector.from(
            List.of(new Pair<>(first, new Embed<>(value)), new Pair<>(second, new Embed<>(value))));
    return new Let(Bind.of(pattern, body));
  }

  @Test
  void aThirdPartyContainerWorksInATerm() {
    Program program = new Program(TreePVector.singleton(tuple(new Var(x), new Var(y))));
    assertEquals(
        new Program(TreePVector.singleton(tuple(tuple(), new Var(y)))),
        Terms.subst(x, tuple(), program));
    assertSame(program, Terms.subst(x.fresh(), tuple(), program));
  }

  @Test
  void aThirdPartyContainerWorksInAPattern() {
    Let let = let(x, y, new Var(x), new Var(y));
    assertEquals(let(y, x, new Var(x), new Var(x)), let);
    assertNotEquals(let(y, x, new Var(x), new Var(y)), let);
    assertEquals(Set.of(x), Terms.freeNames(let));
    var opened = let.scope().unbind();
    assertEquals(new Var(opened.pattern().get(1).first()), opened.body());
  }

  @Test
  void aClassOfTheUsersOwnKeepsItsLabel() {
    Expr term = new Quoted(new Quote("back", new Var(x)));
    assertEquals(new Quoted(new Quote("back", tuple())), Terms.subst(x, tuple(), term));
    assertNotEquals(Bind.of(x, term), Bind.of(x, new Quoted(new Quote("plain", new Var(x)))));
  }
}

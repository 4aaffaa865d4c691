package dev.unbound.examples.freshml;

import static dev.unbound.examples.common.Generated.atLeast;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.lambda.Expr;
import dev.unbound.examples.lambda.NormalOrder;
import dev.unbound.jqwik.SyntaxArbitraries;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Lambda terms as FreshML data, held to what the library says of the same terms. */
class ObjectTermsTest {
  private static final List<Name<Expr>> FREE =
      List.of(Name.of(Expr.class, "x"), Name.of(Expr.class, "y"));

  /** Since '=' is itself the library's equality, a second one that compares only atoms. */
  private static final String ALIKE =
      """
      datatype lam = Var of name | Lam of <name>lam | App of lam * lam
      fun alike (Var x) (Var y) = x = y
        | alike (App (f, a)) (App (g, b)) = alike f g andalso alike a b
        | alike (Lam (<x>s)) (Lam (<y>t)) = alike (swap x, y in s) t
        | alike _ _ = false
      """;

  @Provide
  Arbitrary<Expr> terms() {
    return SyntaxArbitraries.of(Expr.class).withFreeNames(FREE).withTexts("x", "y", "z");
  }

  /** One body under two choices of binders: equal, or different only in what is bound where. */
  @Provide
  Arbitrary<Pair<Expr, Expr>> lookalikes() {
    Arbitrary<List<Name<Expr>>> binders = Arbitraries.of(FREE).list().ofSize(2);
    return Combinators.combine(terms(), binders, binders, SyntaxArbitraries.permutations(FREE))
        .flatAs(
            (body, left, right, permutation) ->
                SyntaxArbitraries.alphaVariants(under(right, Terms.permute(permutation, body)))
                    .map(variant -> new Pair<>(under(left, body), variant)));
  }

  private static Expr under(List<Name<Expr>> binders, Expr body) {
    return new Expr.Lam(Bind.of(binders.get(0), new Expr.Lam(Bind.of(binders.get(1), body))));
  }

  /** Theorem 5.6. */
  @Property(seed = "1", tries = 300)
  void equalityIsAlphaEquivalence(@ForAll("lookalikes") Pair<Expr, Expr> pair) {
    String left = translate(pair.first());
    String right = translate(pair.second());
    boolean equal = pair.first().equals(pair.second());

    assertEquals(
        "(%s, %<s)".formatted(equal),
        run(ALIKE, "let val s = %s val t = %s in (s = t, alike s t) end".formatted(left, right)));
    atLeast(60, "equal, and spelled differently", equal && !left.equals(right));
    atLeast(60, "not equal", !equal);
  }

  @Property(seed = "2", tries = 100)
  void theSampleFindsTheFreeVariables(@ForAll("terms") Expr term) {
    var free = Terms.freeNames(term);
    assertEquals(
        "(%s, %s, %s)"
            .formatted(free.contains(FREE.get(0)), free.contains(FREE.get(1)), free.isEmpty()),
        run(
            declarationsOf("closed.fml"),
            "let val t = "
                + translate(term)
                + " fun has v = filter (fn w => w = v) (free t) = [] = false"
                + " in (has x, has y, is_closed t) end"));
    atLeast(15, "closed", free.isEmpty());
    atLeast(15, "open", !free.isEmpty());
  }

  @Property(seed = "3", tries = 100)
  void theSampleNormalises(@ForAll("terms") Expr term) {
    Expr normal;
    try {
      normal = NormalOrder.normalise(term, new Fuel(500));
    } catch (Fuel.Exhausted e) {
      atLeast(30, "has a redex", false);
      return;
    }
    assertEquals(
        "true",
        run(
            declarationsOf("nbe.fml"),
            "normalise (%s) = %s".formatted(translate(term), translate(normal))));
    atLeast(30, "has a redex", !normal.equals(term));
  }

  /** The paper's translation of a term into an expression. */
  private static String translate(Expr term) {
    return translate(term, NameScope.of(term));
  }

  private static String translate(Expr term, NameScope names) {
    if (term instanceof Expr.App app) {
      return "App (%s, %s)"
          .formatted(translate(app.function(), names), translate(app.argument(), names));
    }
    if (term instanceof Expr.Lam lam) {
      Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
      NameScope inner = names.enter(opened.pattern());
      return "let fresh %s in Lam (<%<s>%s) end"
          .formatted(inner.spell(opened.pattern()), translate(opened.body(), inner));
    }
    return "Var " + names.spell(((Expr.Var) term).name());
  }

  /** A sample up to the semicolon before its result. */
  private static String declarationsOf(String sample) {
    String text = Source.read(Path.of("..", "samples", "freshml", sample)).text();
    return text.substring(0, text.lastIndexOf(';'));
  }

  private static String run(String declarations, String result) {
    Program program = Parser.program(new Source(declarations + " fresh x fresh y; " + result));
    Checker.typeOf(program);
    return ValuePrinter.print(Evaluator.evaluate(program, Fuel.standard()), program);
  }
}

package calc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import calc.Expr.Add;
import calc.Expr.App;
import calc.Expr.Lam;
import calc.Expr.Let;
import calc.Expr.Num;
import calc.Expr.Var;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.jqwik.SyntaxChecks;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  private final Name<Expr> x = Name.of(Expr.class, "x");
  private final Name<Expr> y = Name.of(Expr.class, "y");

  @Test
  void doubles() {
    Expr body = new Add(new Var(x), new Var(x));
    Expr program = new Let(Bind.of(new Pair<>(x, new Embed<>(new Num(21))), body));
    assertEquals("(let x = 21 in (x + x))", Printer.print(program));
    assertEquals(new Num(42), Evaluator.evaluate(program));
  }

  @Test
  void doesNotCapture() {
    Expr constant = new Lam(Bind.of(x, new Lam(Bind.of(y, new Var(x)))));
    Expr result = Evaluator.evaluate(new App(constant, new Var(y)));
    assertEquals(new Lam(Bind.of(x, new Var(y))), result);
    assertEquals("(\\y1. y)", Printer.print(result));
  }

  @Property(seed = "1")
  void keepsToTheRulesOfBinding(@ForAll Expr term) {
    SyntaxChecks.addsNoFreeName(term, Evaluator::evaluate);
    SyntaxChecks.respectsAlphaEquivalence(term, Evaluator::evaluate);
  }
}

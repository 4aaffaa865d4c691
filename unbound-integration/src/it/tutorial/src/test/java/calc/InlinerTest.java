package calc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import calc.Expr.Add;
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

class InlinerTest {
  private final Name<Expr> x = Name.of(Expr.class, "x");
  private final Name<Expr> y = Name.of(Expr.class, "y");

  private static Expr let(Name<Expr> name, Expr value, Expr body) {
    return new Let(Bind.of(new Pair<>(name, new Embed<>(value)), body));
  }

  @Test
  void movesAValueUnderABinderWithoutCapture() {
    Expr twice = let(x, new Num(1), new Add(new Var(x), new Var(x)));
    Expr program = let(x, new Var(y), new Lam(Bind.of(y, new Add(new Var(x), twice))));
    assertEquals("(\\y1. (y + (let x = 1 in (x + x))))", Printer.print(Inliner.inline(program)));
  }

  @Property(seed = "2")
  void keepsToTheRulesOfBinding(@ForAll Expr term) {
    SyntaxChecks.addsNoFreeName(term, Inliner::inline);
    SyntaxChecks.respectsAlphaEquivalence(term, Inliner::inline);
  }
}

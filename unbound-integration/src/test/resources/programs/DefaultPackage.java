import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import org.junit.jupiter.api.Test;

/** A first program: no package, and everything in one file, so its syntax is auxiliary classes. */
class DefaultPackage {
  @Test
  void beta() {
    Name<Expr> x = Name.of(Expr.class, "x");
    Lam twice = new Lam(Bind.of(x, new App(new Var(x), new Var(x))));
    assertEquals(new App(twice, twice), Terms.instantiate(twice.scope(), twice));
    assertEquals(new Top(twice), Terms.subst(x, twice, new Top(new Var(x))));
  }
}

@Syntax
sealed interface Expr {}

@Variable
record Var(Name<Expr> name) implements Expr {}

record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}

record App(Expr function, Expr argument) implements Expr {}

@Syntax
record Top(Expr expr) {}

package demo;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.Syntax;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.Variable;
import java.util.List;

public final class Main {
  private Main() {}

  @Syntax
  sealed interface Expr {}

  @Variable
  record Var(Name<Expr> name) implements Expr {}

  record Let(Bind<Telescope<Def>, Expr> scope, @Opaque Object note) implements Expr {}

  @Syntax
  record Def(Name<Expr> name, Embed<Expr> value) {}

  private static Expr let(Name<Expr> name, Expr value) {
    Telescope<Def> defs = new Telescope<>(List.of(new Def(name, new Embed<>(value))));
    return new Let(Bind.of(defs, new Var(name)), "note");
  }

  public static void main(String[] arguments) {
    Name<Expr> x = Name.of(Expr.class, "x");
    Name<Expr> y = Name.of(Expr.class, "y");
    Expr result = Terms.subst(x, new Var(y), let(x, new Var(x)));
    if (!result.equals(let(y, new Var(y)))) {
      throw new AssertionError(result);
    }
  }
}

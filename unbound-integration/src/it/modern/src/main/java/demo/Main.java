package demo;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;

public final class Main {
  private Main() {}

  @Syntax
  sealed interface Expr {}

  @Variable
  record Var(Name<Expr> name) implements Expr {}

  record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}

  record App(Expr function, Expr argument) implements Expr {}

  record Let(Bind<Pair<Name<Expr>, Embed<Expr>>, Expr> scope) implements Expr {}

  static Expr evaluate(Expr term) {
    return switch (term) {
      case Var variable -> variable;
      case Lam lambda -> lambda;
      case App(Expr function, Expr argument) ->
          switch (evaluate(function)) {
            case Lam(var scope) -> evaluate(Terms.instantiate(scope, argument));
            case Expr stuck -> new App(stuck, argument);
          };
      case Let(var scope) ->
          switch (scope.unbind()) {
            case Opened(Pair(var name, Embed(var value)), var body) ->
                evaluate(Terms.subst(name, value, body));
          };
    };
  }

  public static void main(String[] arguments) {
    Name<Expr> f = Name.of(Expr.class, "f");
    Name<Expr> x = Name.of(Expr.class, "x");
    Expr identity = new Lam(Bind.of(x, new Var(x)));
    Expr result =
        evaluate(
            new Let(
                Bind.of(new Pair<>(f, new Embed<>(identity)), new App(new Var(f), new Var(x)))));
    if (!result.equals(new Var(x))) {
      throw new AssertionError(result);
    }
  }
}

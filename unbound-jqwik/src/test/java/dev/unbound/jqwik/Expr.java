package dev.unbound.jqwik;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Rec;
import dev.unbound.Syntax;
import dev.unbound.Telescope;
import dev.unbound.Variable;
import java.util.List;

/** The expressions of the two-sorted test language. */
@Syntax
sealed interface Expr {
  @Variable
  record Var(Name<Expr> name) implements Expr {}

  record Lit(int value) implements Expr {}

  record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}

  record App(Expr function, Expr argument) implements Expr {}

  record TLam(Bind<Name<Type>, Expr> scope) implements Expr {}

  record TApp(Expr function, Type argument) implements Expr {}

  record Let(Bind<List<Def>, Expr> scope) implements Expr {}

  record LetStar(Bind<Telescope<Def>, Expr> scope) implements Expr {}

  record LetRec(Bind<Rec<List<Def>>, Expr> scope) implements Expr {}

  record Match(Expr subject, List<Bind<Pat, Expr>> branches) implements Expr {}

  @Syntax
  record Def(Name<Expr> name, Embed<Expr> value) {}

  @Syntax
  sealed interface Pat {
    record PVar(Name<Expr> name) implements Pat {}

    record PPair(Pat left, Pat right) implements Pat {}

    record Wild() implements Pat {}
  }
}

package dev.unbound.docs;

import dev.unbound.Alt;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.NoBody;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.Syntax;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.Variable;
import java.util.List;
import org.pcollections.PStack;

/** The language of docs/binding-forms.md and docs/how-to.md. */
@Syntax(adapters = StackAdapter.class)
sealed interface Expr {
  @Variable
  record Var(Name<Expr> name) implements Expr {}

  record App(Expr function, Expr argument) implements Expr {}

  record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}

  record Branch(Bind<Pat, Expr> scope) implements Expr {}

  record Let(Bind<List<Def>, Expr> scope) implements Expr {}

  record LetStar(Bind<Telescope<Def>, Expr> scope) implements Expr {}

  record Sigma(Bind<Rebind<Def, Def>, Expr> scope) implements Expr {}

  record LetRec(Bind<Rec<List<Def>>, Expr> scope) implements Expr {}

  record TypedRec(Bind<Rec<Pair<Shift<Embed<Expr>>, Def>>, Expr> scope) implements Expr {}

  record Module(TRec<List<Def>> members) implements Expr {}

  record Forall(SetBind<Name<Expr>, Expr> scope) implements Expr {}

  record Located(Ignore<Position> position, Expr term) implements Expr {}

  record Signature(Bind<Telescope<Def>, NoBody> fields) implements Expr {}

  record Pi(Bind<Telescope<Def>, Expr> scope) implements Expr {}

  record Tuple(PStack<Expr> items) implements Expr {}

  record Position(int line, int column) {}

  @Syntax
  record Def(Name<Expr> name, Embed<Expr> value) {}

  @Syntax
  sealed interface Pat {
    record Binder(Name<Expr> name) implements Pat {}

    record Constructor(String tag, List<Pat> fields) implements Pat {}

    record Or(Alt<Pat> choices) implements Pat {}
  }
}

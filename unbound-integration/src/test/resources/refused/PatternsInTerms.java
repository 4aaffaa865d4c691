package refused;

import dev.unbound.*;
import java.util.*;
import refused.Good.*;

class PatternsInTerms {
  @Syntax
  sealed interface Direct {
    @Variable record Var(Name<Direct> name) implements Direct {}
    record App(Direct function, Atom argument) implements Direct {}
    record Lam(Bind<Name<Direct>, Direct> scope) implements Direct {}
    sealed interface Atom extends Direct {}
    record A(Direct fine,
        Embed<Direct> e) implements Atom {} // [PatternInTerm] A.e holds Embed<Direct> in a term
    record B(List<Optional<Rec<Name<Direct>>>> r) implements Direct {} // [PatternInTerm] Rec<
    record C(Telescope<Def> t) implements Direct {} // [PatternInTerm] Bind<Telescope<Def>, NoBody>
    record Or(Alt<Name<Direct>> a) implements Direct {} // [PatternInTerm] Alt<
    record D(Rebind<Def, Def> r) implements Direct {} // [PatternInTerm] Rebind<Def, Def>
    record E(Shift<Embed<Expr>> s) implements Direct {} // [PatternInTerm] Shift<
    record F(Def def) implements Direct {} // [PatternInTerm] Def.value holds Embed<Expr>
    record G(Clause clause) implements Direct {} // [PatternInTerm] G.clause holds Clause
    record H(Located<Embed<Expr>> located) implements Direct {} // [PatternInTerm] H.located
  }

  @Syntax record Body(Bind<Name<Expr>, Def> scope) {} // [PatternInTerm] Body.scope holds Def
  @Syntax record Scheme(SetBind<Name<Expr>, Embed<Expr>> scope) {} // [PatternInTerm]
  @Syntax record Twice(Embed<Embed<Expr>> e) {} // [PatternInTerm]
  @Syntax record Ignored(Ignore<Def> def) {} // [PatternInTerm]
  @Syntax record Generic(Abs<Def, Def> abs) {} // [PatternInTerm] Generic.abs

  @Syntax
  record Neither(
      Bind<Name<Expr>, Expr> scope,
      Embed<Expr> type) {} // [PatternInTerm] Neither.scope is a binder
}

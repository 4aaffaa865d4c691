package refused;

import dev.unbound.*;
import java.util.*;

/** Correct syntax for the mistakes in the other files to use. */
class Good {
  @Syntax
  sealed interface Expr {
    @Variable record Var(Name<Expr> name) implements Atom {}
    record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}
    sealed interface Atom extends Expr {}
  }

  @Syntax record Def(Name<Expr> name, Embed<Expr> value) {}
  @Syntax record Clause(List<Def> defs) {}
  @Syntax record Located<T>(T value, int line) {}
  @Syntax record Abs<P, T>(Bind<P, T> scope) {}
}

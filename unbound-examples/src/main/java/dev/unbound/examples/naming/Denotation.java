package dev.unbound.examples.naming;

import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Literal;
import dev.unbound.examples.naming.Expr.Var;
import java.util.function.Supplier;

/** A denotational value (section 3.1), which carries all that is needed to read it. */
sealed interface Denotation {
  /** The operational value that is left when contexts and targets are forgotten. */
  Expr value();

  record Int(Literal value) implements Denotation {}

  record Closure(Lam value, Context context) implements Denotation {}

  /** A name and what it is bound to. That is lazy, since in a cyclic heap the chain never ends. */
  record Pointer(Var value, Supplier<Denotation> target) implements Denotation {}
}

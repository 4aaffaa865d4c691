package dev.unbound;

import java.util.Optional;

@Syntax
sealed interface Type {
  /** A variable with another traversed component, which substitution drops. */
  @Variable
  record TVar(Name<Type> name, Optional<Expr> size) implements Type {}

  record Arrow(Type from, Type to) implements Type {}

  record All(Bind<Name<Type>, Type> scope) implements Type {}
}

package dev.unbound.examples.systemf;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import dev.unbound.examples.common.Position;

/** A type, and the first sort of name. */
@Syntax
sealed interface Type {
  /** A type variable, or the name of an abbreviation. */
  @Variable
  record TypeVar(Name<Type> name, Ignore<Position> at) implements Type {}

  record Int() implements Type {}

  record Arrow(Type parameter, Type result) implements Type {}

  record Forall(Bind<Name<Type>, Type> scope) implements Type {}
}

package dev.unbound.jqwik;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;

/** The types of the two-sorted test language. */
@Syntax
sealed interface Type {
  @Variable
  record TVar(Name<Type> name) implements Type {}

  record Arrow(Type from, Type to) implements Type {}

  record All(Bind<Name<Type>, Type> scope) implements Type {}

  enum Base implements Type {
    INT,
    BOOL
  }
}

package dev.unbound.compatibility.library;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import org.pcollections.PVector;

/** The syntax of a library that is compiled apart from its client. */
@Syntax(adapters = SequenceAdapter.class)
public sealed interface Type {
  @Variable
  record TypeVar(Name<Type> name) implements Type {}

  record Arrow(Type from, Type to) implements Type {}

  record Product(PVector<Type> factors) implements Type {}

  record Forall(Bind<Name<Type>, Type> scope) implements Type {}

  enum Base implements Type {
    INT,
    BOOL
  }
}

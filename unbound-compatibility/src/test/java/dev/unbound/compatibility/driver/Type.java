package dev.unbound.compatibility.driver;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.SetBind;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import java.util.Map;
import java.util.Set;

/**
 * The sort that long-lived sets and map keys hold. Equal types cannot be told apart, as they hold
 * no {@code Ignore} and their binders share one text; so it does not matter which survives a merge.
 */
@Syntax
sealed interface Type {
  @Variable
  record TypeVar(Name<Type> name) implements Type {}

  record Arrow(Type from, Type to) implements Type {}

  record Forall(Bind<Name<Type>, Type> scope) implements Type {}

  record Scheme(SetBind<Name<Type>, Type> scope) implements Type {}

  record Union(Set<Type> members) implements Type {}

  /** The numbers keep the keys apart. */
  record Cases(Map<Pair<Integer, Type>, Type> cases) implements Type {}

  enum Base implements Type {
    UNIT,
    TRUTH
  }
}

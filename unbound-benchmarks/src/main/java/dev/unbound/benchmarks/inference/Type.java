package dev.unbound.benchmarks.inference;

import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import dev.unbound.unify.Unifier;
import dev.unbound.unify.Unknown;
import java.util.List;
import java.util.Optional;

/** A type, declared with the library. */
@Syntax
public sealed interface Type {
  @Variable
  record Var(Name<Type> name) implements Type {}

  record Int() implements Type {}

  record Arrow(Type from, Type to) implements Type {}

  record Product(Type first, Type second) implements Type {}

  /** A unifier for which every free variable is an unknown. */
  static Unifier<Type> unifier() {
    return Unifier.of(
        Type.class,
        type ->
            type instanceof Var x
                ? Optional.of(new Unknown<>(x.name(), List.of()))
                : Optional.empty());
  }
}

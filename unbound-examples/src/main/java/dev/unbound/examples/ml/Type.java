package dev.unbound.examples.ml;

import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import java.util.List;

/** A type. It binds nothing itself: a scheme is a {@code SetBind<Name<Type>, Type>}. */
@Syntax
sealed interface Type {
  Type INT = new Applied(Constructor.INT, List.of());
  Type BOOL = new Applied(Constructor.BOOL, List.of());

  enum Constructor {
    INT,
    BOOL,
    LIST,
    TUPLE,
    FUNCTION
  }

  @Variable
  record TypeVar(Name<Type> name) implements Type {}

  record Applied(Constructor constructor, List<Type> arguments) implements Type {}

  static Type list(Type item) {
    return new Applied(Constructor.LIST, List.of(item));
  }

  static Type tuple(List<Type> items) {
    return new Applied(Constructor.TUPLE, items);
  }

  static Type function(Type parameter, Type result) {
    return new Applied(Constructor.FUNCTION, List.of(parameter, result));
  }
}

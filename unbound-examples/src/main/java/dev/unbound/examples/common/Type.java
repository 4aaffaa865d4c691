package dev.unbound.examples.common;

import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import java.util.List;

/**
 * A type of the languages that infer theirs. It binds nothing itself: a scheme is a {@code
 * SetBind<Name<Type>, Type>}.
 */
@Syntax
public sealed interface Type {
  String ARROW = "->";
  String PRODUCT = "*";
  String ABSTRACTION = "<>";

  Type NAME = of("name");
  Type INT = of("int");
  Type BOOL = of("bool");

  @Variable
  record Var(Name<Type> name) implements Type {}

  record Applied(String constructor, List<Type> arguments, Ignore<Position> at) implements Type {}

  static Type of(String constructor, List<Type> arguments) {
    return new Applied(constructor, arguments, new Ignore<>(Position.NONE));
  }

  static Type of(String constructor, Type... arguments) {
    return of(constructor, List.of(arguments));
  }

  static Type list(Type item) {
    return of("list", item);
  }

  static Type function(Type parameter, Type result) {
    return of(ARROW, parameter, result);
  }

  static Type tuple(List<Type> items) {
    return of(items.isEmpty() ? "unit" : PRODUCT, items);
  }
}

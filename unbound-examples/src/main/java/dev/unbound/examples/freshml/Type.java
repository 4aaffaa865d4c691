package dev.unbound.examples.freshml;

import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import dev.unbound.examples.common.Position;
import java.util.List;

/**
 * A type. Every type but a variable is a constructor with arguments, which keeps unifying short.
 */
@Syntax
sealed interface Type {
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

  static Type tuple(List<Type> items) {
    return of(items.isEmpty() ? "unit" : PRODUCT, items);
  }
}

package dev.unbound.examples.freshml;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.Type;
import java.util.List;
import java.util.Optional;

/** The datatypes, which may all refer to each other, and the result under its declarations. */
@Syntax
record Program(List<Datatype> datatypes, Expr result) {
  /** A datatype's parameters are bound in its variants. One with none is a bindable type. */
  @Syntax
  record Datatype(
      String name, Bind<List<Name<Type>>, List<Variant>> definition, Ignore<Position> at) {
    boolean isBindable() {
      return definition.unbind().body().isEmpty();
    }

    Type applied(List<Name<Type>> parameters) {
      return Type.of(name, parameters.stream().<Type>map(Type.Var::new).toList());
    }
  }

  /** {@code constructor of argument} */
  @Syntax
  record Variant(String constructor, Optional<Type> argument) {}

  /** The words that no variable or atom may be printed as. */
  List<String> constructors() {
    return datatypes.stream()
        .flatMap(datatype -> datatype.definition().unbind().body().stream())
        .map(Variant::constructor)
        .toList();
  }
}

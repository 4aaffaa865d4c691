package dev.unbound.examples.ml;

import dev.unbound.examples.common.Inference;
import dev.unbound.examples.ml.Type.TypeVar;
import java.util.Optional;

/** The unknown types of one program. */
final class Types extends Inference<Type> {
  Types() {
    super(
        Type.class,
        TypeVar::new,
        type -> type instanceof TypeVar variable ? Optional.of(variable.name()) : Optional.empty());
  }

  Type unknown() {
    return unknown("a");
  }

  @Override
  protected String mismatch(Type expected, Type found, Obstacle obstacle) {
    TypePrinter printer = new TypePrinter(expected, found);
    String reason = obstacle == Obstacle.CIRCULAR ? "; a type cannot contain itself" : "";
    return "expected type " + printer.print(expected) + ", found " + printer.print(found) + reason;
  }
}

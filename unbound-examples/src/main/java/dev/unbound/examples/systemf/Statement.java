package dev.unbound.examples.systemf;

import dev.unbound.Name;
import dev.unbound.examples.common.Position;
import java.util.Optional;

/** One item of a file. The name that it defines is a free name of the items after it. */
sealed interface Statement {
  Position position();

  /** {@code type name = type} */
  record Abbreviation(Position position, Name<Type> name, Type type) implements Statement {}

  /** {@code def name : type = value} */
  record Definition(Position position, Name<Expr> name, Optional<Type> type, Expr value)
      implements Statement {}

  /** A term to check and evaluate. */
  record Query(Position position, Expr term) implements Statement {}
}

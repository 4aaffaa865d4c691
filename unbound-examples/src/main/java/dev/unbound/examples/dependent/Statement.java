package dev.unbound.examples.dependent;

import dev.unbound.Name;
import dev.unbound.examples.common.Position;
import java.util.Optional;

/** One item of a file. The name that it declares is a free name of the items after it. */
sealed interface Statement {
  Position position();

  /** {@code assume name : type}, a constant with no value. */
  record Assumption(Position position, Name<Expr> name, Expr type) implements Statement {}

  /** {@code def name : type = value} */
  record Definition(Position position, Name<Expr> name, Optional<Expr> type, Expr value)
      implements Statement {}

  /** An expression to check and normalise. */
  record Query(Position position, Expr term) implements Statement {}
}

package dev.unbound.examples.freshml;

import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.examples.common.Position;
import java.util.List;
import java.util.Optional;

/** A pattern of the language, which is also one of the library: its names are binders. */
@Syntax
sealed interface Pattern {
  Ignore<Position> at();

  record Binder(Name<Expr> name, Ignore<Position> at) implements Pattern {}

  record Wildcard(Ignore<Position> at) implements Pattern {}

  record Literal(long value, Ignore<Position> at) implements Pattern {}

  record Tuple(List<Pattern> items, Ignore<Position> at) implements Pattern {}

  record Nil(Ignore<Position> at) implements Pattern {}

  record Cons(Pattern head, Pattern tail, Ignore<Position> at) implements Pattern {}

  record Constructed(String constructor, Optional<Pattern> argument, Ignore<Position> at)
      implements Pattern {}

  /** {@code <binder>body}, which matches with fresh atoms each time. */
  record Abstraction(Pattern binder, Pattern body, Ignore<Position> at) implements Pattern {}
}

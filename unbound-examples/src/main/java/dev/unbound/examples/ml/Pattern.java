package dev.unbound.examples.ml;

import dev.unbound.Alt;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.examples.common.Position;
import java.math.BigInteger;
import java.util.List;

/** The left side of a {@code case} branch. Every name in it is a binder. */
@Syntax
public sealed interface Pattern {
  Ignore<Position> at();

  record Wildcard(Ignore<Position> at) implements Pattern {}

  record Binder(Name<Expr> name, Ignore<Position> at) implements Pattern {}

  record Int(BigInteger value, Ignore<Position> at) implements Pattern {}

  record Bool(boolean value, Ignore<Position> at) implements Pattern {}

  /** No items, or at least two. */
  record Tuple(List<Pattern> items, Ignore<Position> at) implements Pattern {}

  record ListOf(List<Pattern> items, Ignore<Position> at) implements Pattern {}

  record Cons(Pattern head, Pattern tail, Ignore<Position> at) implements Pattern {}

  /**
   * {@code p | q}, of two or more. They bind the same names, and the first that matches is used.
   */
  record Either(Alt<Pattern> choices, Ignore<Position> at) implements Pattern {}
}

package dev.unbound.examples.necessity;

import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Rebind;
import dev.unbound.Syntax;
import dev.unbound.examples.common.Position;
import java.util.List;

/**
 * A pattern for code (section 5). Its holes bind variables of the branch. Its lambdas bind
 * <em>locals</em>, which only the rest of the pattern uses: hence a {@link Rebind}, and a sort of
 * their own.
 */
@Syntax
sealed interface Pattern {
  /** Where the pattern starts. Equality ignores it. */
  Ignore<Position> at();

  /** {@code [E x y]}: any code that uses no locals but these. */
  record Hole(Name<Expr> variable, Embed<List<Name<Pattern>>> locals, Ignore<Position> at)
      implements Pattern {}

  record Local(Embed<Name<Pattern>> local, Ignore<Position> at) implements Pattern {}

  record Named(Embed<Name<Symbol>> name, Ignore<Position> at) implements Pattern {}

  record Exactly(Embed<Constant> value, Ignore<Position> at) implements Pattern {}

  /** {@code \x:parameter. body} */
  record Lambda(Embed<Type> parameter, Rebind<Name<Pattern>, Pattern> scope, Ignore<Position> at)
      implements Pattern {}

  /** {@code function (argument : argumentType)} */
  record Call(Pattern function, Pattern argument, Embed<Type> argumentType, Ignore<Position> at)
      implements Pattern {}

  record Operation(Operator operator, Pattern left, Pattern right, Ignore<Position> at)
      implements Pattern {}
}

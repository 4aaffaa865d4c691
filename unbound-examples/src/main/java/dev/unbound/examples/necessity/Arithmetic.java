package dev.unbound.examples.necessity;

import dev.unbound.Ignore;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.Tokens;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The grammar that terms and patterns share: constants and infix operators. */
final class Arithmetic {
  /** Builds an operator's node. */
  interface Node<T> {
    T of(Operator operator, T left, T right, Ignore<Position> at);
  }

  private Arithmetic() {}

  /** Reads operands joined by operators of at least this precedence. */
  static <T> T infix(Tokens tokens, int precedence, Supplier<T> operand, Node<T> node) {
    Ignore<Position> at = tokens.here();
    T left = operand.get();
    while (true) {
      Optional<Operator> next =
          Stream.of(Operator.values()).filter(operator -> tokens.at(operator.symbol)).findFirst();
      if (next.isEmpty() || next.get().precedence < precedence) {
        return left;
      }
      tokens.next();
      left = node.of(next.get(), left, infix(tokens, next.get().precedence + 1, operand, node), at);
    }
  }

  /** Reads a constant if one is next. */
  static Optional<Constant> constant(Tokens tokens) {
    if (tokens.at("true", "false")) {
      return Optional.of(new Constant.Bool(tokens.next().is("true")));
    }
    if (tokens.at("(") && tokens.peek(1).is(")")) {
      tokens.next();
      tokens.next();
      return Optional.of(new Constant.Unit());
    }
    return tokens.atSignedInteger()
        ? Optional.of(new Constant.Int(tokens.integer("-")))
        : Optional.empty();
  }
}

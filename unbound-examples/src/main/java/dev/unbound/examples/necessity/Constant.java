package dev.unbound.examples.necessity;

import dev.unbound.Syntax;
import dev.unbound.examples.common.Tokens;
import java.math.BigInteger;
import java.util.Optional;

/** A value of a base type. */
@Syntax
sealed interface Constant {
  record Int(BigInteger value) implements Constant {}

  record Bool(boolean value) implements Constant {}

  record Unit() implements Constant {}

  default Type type() {
    if (this instanceof Int) {
      return Type.Base.INT;
    }
    return this instanceof Bool ? Type.Base.BOOL : Type.Base.UNIT;
  }

  /** Reads a constant if one is next. */
  static Optional<Constant> read(Tokens tokens) {
    if (tokens.at("true", "false")) {
      return Optional.of(new Bool(tokens.next().is("true")));
    }
    if (tokens.at("(") && tokens.peek(1).is(")")) {
      tokens.next();
      tokens.next();
      return Optional.of(new Unit());
    }
    return tokens.atSignedInteger() ? Optional.of(new Int(tokens.integer("-"))) : Optional.empty();
  }
}

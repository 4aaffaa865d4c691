package dev.unbound.examples.necessity;

import dev.unbound.Syntax;
import java.math.BigInteger;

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
}

package dev.unbound.examples.necessity;

import dev.unbound.examples.common.Infix;
import java.math.BigInteger;

/** An operation on two integers. All associate to the left. */
enum Operator implements Infix {
  EQUAL("=="),
  LESS("<"),
  PLUS("+"),
  MINUS("-"),
  TIMES("*");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  @Override
  public String symbol() {
    return symbol;
  }

  Type resultType() {
    return this == EQUAL || this == LESS ? Type.Base.BOOL : Type.Base.INT;
  }

  Constant apply(BigInteger left, BigInteger right) {
    return switch (this) {
      case EQUAL -> new Constant.Bool(left.equals(right));
      case LESS -> new Constant.Bool(left.compareTo(right) < 0);
      case PLUS -> new Constant.Int(left.add(right));
      case MINUS -> new Constant.Int(left.subtract(right));
      case TIMES -> new Constant.Int(left.multiply(right));
    };
  }
}

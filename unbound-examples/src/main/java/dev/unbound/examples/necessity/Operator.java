package dev.unbound.examples.necessity;

import java.math.BigInteger;

/** An operation on two integers. All associate to the left. */
enum Operator {
  EQUAL("==", 0),
  LESS("<", 0),
  PLUS("+", 1),
  MINUS("-", 1),
  TIMES("*", 2);

  /** One more than the greatest precedence. */
  static final int LEVELS = 3;

  final String symbol;
  final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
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

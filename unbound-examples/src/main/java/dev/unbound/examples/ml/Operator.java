package dev.unbound.examples.ml;

/** The infix operators. */
public enum Operator {
  EQUAL("==", Level.COMPARISON, Level.CONS, Level.CONS),
  LESS("<", Level.COMPARISON, Level.CONS, Level.CONS),
  CONS("::", Level.CONS, Level.SUM, Level.CONS),
  ADD("+", Level.SUM, Level.SUM, Level.PRODUCT),
  SUBTRACT("-", Level.SUM, Level.SUM, Level.PRODUCT),
  MULTIPLY("*", Level.PRODUCT, Level.PRODUCT, Level.APPLICATION);

  final String symbol;
  final Level level;

  // The loosest operands that need no parentheses, which gives the operator's associativity.
  final Level left;
  final Level right;

  Operator(String symbol, Level level, Level left, Level right) {
    this.symbol = symbol;
    this.level = level;
    this.left = left;
    this.right = right;
  }
}

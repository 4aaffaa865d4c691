package dev.unbound.examples.ml;

import dev.unbound.examples.common.Infix;

/** The infix operators. */
public enum Operator implements Infix {
  EQUAL("=="),
  LESS("<"),
  CONS("::"),
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  @Override
  public String symbol() {
    return symbol;
  }

  @Override
  public boolean comparisonsChain() {
    return false;
  }
}

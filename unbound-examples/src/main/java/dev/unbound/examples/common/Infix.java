package dev.unbound.examples.common;

/** An infix operator. A symbol has the same level in every language that has it. */
public interface Infix {
  String symbol();

  /** Whether {@code a < b < c} is read, as {@code (a < b) < c}. */
  default boolean comparisonsChain() {
    return true;
  }

  default Level level() {
    return switch (symbol()) {
      case "*" -> Level.PRODUCT;
      case "+", "-" -> Level.SUM;
      case "::", "@" -> Level.LIST;
      default -> Level.COMPARISON;
    };
  }

  /** The loosest left operand that needs no parentheses. */
  default Level left() {
    boolean toLeft = level() == Level.COMPARISON ? comparisonsChain() : level() != Level.LIST;
    return toLeft ? level() : level().tighter();
  }

  /** The loosest right operand that needs no parentheses. */
  default Level right() {
    return level() == Level.LIST ? level() : level().tighter();
  }
}

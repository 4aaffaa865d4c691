package dev.unbound.examples.common;

/** How tightly a form holds together, from the loosest. Each language uses some of the levels. */
public enum Level {
  /** The forms that reach as far to the right as they can, such as functions. */
  OPEN,
  COMPARISON,
  LIST,
  SUM,
  PRODUCT,
  ABSTRACTION,
  APPLICATION,
  ATOM;

  public boolean isLooserThan(Level other) {
    return compareTo(other) < 0;
  }

  @SuppressWarnings("EnumOrdinal") // The order is what the levels mean.
  Level tighter() {
    return values()[ordinal() + 1];
  }
}

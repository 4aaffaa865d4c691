package dev.unbound.examples.common;

/** A place in a source. Both numbers start at 1, and a column is one code point. */
public record Position(int line, int column) {
  /** The position of syntax that a program made and no source holds. */
  public static final Position NONE = new Position(0, 0);

  @Override
  public String toString() {
    return line + ":" + column;
  }
}

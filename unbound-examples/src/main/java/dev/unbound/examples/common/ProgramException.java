package dev.unbound.examples.common;

/** A fault in the user's program or file. The command shows it and ends with status 1. */
public class ProgramException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final int column;

  public ProgramException(Position position, String message) {
    // No stack trace: it is never shown, and the stack may be a million frames deep.
    super(message, null, false, false);
    this.line = position.line();
    this.column = position.column();
  }

  public ProgramException(String message) {
    this(Position.NONE, message);
  }

  public final Position position() {
    return new Position(line, column);
  }

  /** This fault, placed at {@code fallback} if it has no position of its own. */
  public final ProgramException orAt(Position fallback) {
    return position().equals(Position.NONE) ? new ProgramException(fallback, message()) : this;
  }

  /** The message, which is never null. */
  public final String message() {
    return String.valueOf(getMessage());
  }
}

package dev.unbound.examples.common;

/**
 * One word or symbol of a source.
 *
 * @param startsLine whether it is the first token on its line
 */
public record Token(Kind kind, String text, Position position, boolean startsLine) {
  /** What a token is. {@code END} follows the last real token. */
  public enum Kind {
    IDENTIFIER,
    INTEGER,
    KEYWORD,
    SYMBOL,
    END
  }

  private static final int LONGEST_SHOWN = 40;

  /** Whether this is the given keyword or symbol. An identifier never is. */
  public boolean is(String keywordOrSymbol) {
    return (kind == Kind.KEYWORD || kind == Kind.SYMBOL) && text.equals(keywordOrSymbol);
  }

  /** The token as an error message names it. */
  public String describe() {
    if (kind == Kind.END) {
      return "the end of the input";
    }
    String shown =
        text.codePointCount(0, text.length()) > LONGEST_SHOWN
            ? text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) + "..."
            : text;
    return (kind == Kind.KEYWORD ? "the keyword '" : "'") + shown + "'";
  }
}

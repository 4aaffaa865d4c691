package dev.unbound.examples.common;

import dev.unbound.examples.common.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;

/** One pass of a {@link Lexer} over a text. */
final class Scanner {
  private static final String PRIMES = "'′";

  /** These end a term where a line end would, but they do not end a comment. */
  private static final String BREAKS = "\f\u000B\u0085\u2028\u2029";

  private final Lexer lexer;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int offset;
  private int line = 1;
  private int column = 1;
  private boolean afterBreak;

  /** Just past the last token, which is where a missing one is best reported. */
  private Position afterLast = Position.NONE;

  Scanner(Lexer lexer, String text) {
    this.lexer = lexer;
    this.text = text;
  }

  List<Token> scan() {
    while (offset < text.length()) {
      int c = text.codePointAt(offset);
      if (isBlank(c)) {
        afterBreak |= BREAKS.indexOf(c) >= 0;
        advanceTo(offset + Character.charCount(c));
        continue;
      }
      String comment = longestMatch(lexer.comments.keySet());
      if (comment.isEmpty()) {
        token(c);
      } else {
        skipComment(comment, Objects.requireNonNull(lexer.comments.get(comment)));
      }
    }
    tokens.add(new Token(Kind.END, "", tokens.isEmpty() ? new Position(1, 1) : afterLast, true));
    return tokens;
  }

  private void token(int first) {
    String symbol = longestMatch(lexer.symbols.keySet());
    int wordEnd = Character.isLetter(first) || first == '_' ? endOf(this::continuesWord) : offset;
    // A symbol _ must not split the identifier _x, though λ does split λx.
    if (!symbol.isEmpty() && (first != '_' || offset + symbol.length() >= wordEnd)) {
      String meaning = Objects.requireNonNull(lexer.symbols.get(symbol));
      emit(lexer.keywords().contains(meaning) ? Kind.KEYWORD : Kind.SYMBOL, meaning, symbol);
    } else if (wordEnd > offset) {
      String keyword = longestMatch(lexer.keywords());
      if (offset + keyword.length() >= wordEnd) {
        emit(Kind.KEYWORD, keyword, keyword);
      } else {
        String word = text.substring(offset, wordEnd);
        emit(Kind.IDENTIFIER, word, word);
      }
    } else if (isDigit(first)) {
      int end = endOf(Scanner::isDigit);
      if (end < text.length() && Character.isLetter(text.codePointAt(end))) {
        throw new ProgramException(
            here(), "a name cannot start with a digit; after a number, put a space");
      }
      String digits = text.substring(offset, end);
      emit(Kind.INTEGER, digits, digits);
    } else {
      throw new ProgramException(here(), "unexpected character " + describe(first));
    }
  }

  private void emit(Kind kind, String meaning, String spelling) {
    tokens.add(new Token(kind, meaning, here(), afterBreak || line > afterLast.line()));
    afterBreak = false;
    advanceTo(offset + spelling.length());
    afterLast = here();
  }

  private void skipComment(String open, String close) {
    if (close.equals("\n")) {
      advanceTo(endOf(c -> c != '\n'));
      return;
    }
    int at = offset + open.length();
    for (int depth = 1; depth > 0; ) {
      if (at >= text.length()) {
        throw new ProgramException(here(), "this comment is never closed; add '" + close + "'");
      } else if (text.startsWith(close, at)) {
        depth--;
        at += close.length();
      } else if (text.startsWith(open, at)) {
        depth++;
        at += open.length();
      } else {
        at++;
      }
    }
    advanceTo(at);
  }

  /** The longest candidate that the text continues with, or the empty string. */
  private String longestMatch(Set<String> candidates) {
    String longest = "";
    for (String candidate : candidates) {
      if (candidate.length() > longest.length() && text.startsWith(candidate, offset)) {
        longest = candidate;
      }
    }
    return longest;
  }

  private int endOf(IntPredicate run) {
    int end = offset;
    while (end < text.length() && run.test(text.codePointAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  private void advanceTo(int end) {
    for (; offset < end; offset++) {
      char c = text.charAt(offset);
      if (c == '\n') {
        line++;
        column = 1;
      } else if (!Character.isLowSurrogate(c)) {
        column++;
      }
    }
  }

  private Position here() {
    return new Position(line, column);
  }

  private boolean continuesWord(int c) {
    return (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c))
        || Character.getType(c) == Character.OTHER_NUMBER // as in x₁
        || PRIMES.indexOf(c) >= 0;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Includes no-break spaces, and the byte-order marks left inside by joining files. */
  private static boolean isBlank(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85 || c == 0xFEFF;
  }

  private static String describe(int c) {
    String glyph = "'" + Character.toString(c) + "'";
    if (c > ' ' && c <= '~') {
      return glyph;
    }
    String code =
        String.format("U+%04X %s", c, Objects.requireNonNullElse(Character.getName(c), "")).strip();
    boolean invisible = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    return invisible ? code : glyph + " (" + code + ")";
  }
}

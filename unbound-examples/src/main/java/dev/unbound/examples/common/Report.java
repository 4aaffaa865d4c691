package dev.unbound.examples.common;

import static java.lang.Character.UnicodeScript.HAN;
import static java.lang.Character.UnicodeScript.HANGUL;
import static java.lang.Character.UnicodeScript.HIRAGANA;
import static java.lang.Character.UnicodeScript.KATAKANA;

import java.util.Set;

/** Writes a fault as compilers do: file, line, column and message, then the line and a caret. */
final class Report {
  /** How many characters are shown on each side of the caret. */
  private static final int WINDOW = 60;

  private static final Set<Character.UnicodeScript> WIDE = Set.of(HAN, HANGUL, HIRAGANA, KATAKANA);

  private Report() {}

  static String of(String file, Source source, ProgramException fault) {
    Position at = fault.position();
    if (at.line() < 1) {
      return file + ": error: " + fault.message();
    }
    String heading = file + ":" + at + ": error: " + fault.message();
    return heading
        + source
            .text()
            .lines()
            .skip(at.line() - 1L)
            .findFirst()
            .map(line -> "\n" + excerpt(line.codePoints().toArray(), at.column()))
            .orElse("");
  }

  private static String excerpt(int[] line, int column) {
    int caret = Math.max(0, Math.min(column - 1, line.length));
    boolean whole = line.length <= 2 * WINDOW;
    int from = whole ? 0 : Math.max(0, caret - WINDOW);
    int to = whole ? line.length : Math.min(line.length, caret + WINDOW);
    StringBuilder shown = new StringBuilder(from > 0 ? "  ..." : "  ");
    StringBuilder margin = new StringBuilder(" ".repeat(shown.length()));
    for (int i = from; i < to; i++) {
      int c = line[i];
      // A control character in the source must not reach the terminal.
      shown.appendCodePoint(
          c != '\t' && (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) ? '\uFFFD' : c);
      if (i < caret) {
        margin.append(blankAsWideAs(c));
      }
    }
    return shown + (to < line.length ? "...\n" : "\n") + margin + "^";
  }

  private static String blankAsWideAs(int c) {
    if (c == '\t') {
      return "\t";
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return "";
    }
    return WIDE.contains(Character.UnicodeScript.of(c)) ? "  " : " ";
  }
}

package dev.unbound.compatibility;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import dev.unbound.compatibility.driver.Driver;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The first line on which two transcripts of one seed differ, or at which either crashed. */
record Difference(long seed, List<String> expected, List<String> actual, int line) {
  private static final int LINES_BEFORE = 12;
  private static final int WIDTH = 150;

  record Line(String step, String operation, String result) {
    static Line of(String text) {
      List<String> fields = Splitter.on('\t').limit(3).splitToList(text);
      return new Line(fields.get(0), fields.get(1), fields.get(2));
    }
  }

  static Optional<Difference> between(long seed, List<String> expected, List<String> actual) {
    int line = 0;
    while (line < Math.min(expected.size(), actual.size())
        && expected.get(line).equals(actual.get(line))) {
      line++;
    }
    if (line < Math.max(expected.size(), actual.size())) {
      return Optional.of(new Difference(seed, expected, actual, line));
    }
    return at(expected, line - 1).operation().equals(Driver.CRASH)
        ? Optional.of(new Difference(seed, expected, actual, line - 1))
        : Optional.empty();
  }

  String report() {
    Line left = at(expected, line);
    Line right = at(actual, line);
    int column = Strings.commonPrefix(left.result(), right.result()).length();
    String before =
        expected.subList(Math.max(0, line - LINES_BEFORE), line).stream()
            .map(Line::of)
            .map(it -> "  step " + it.step() + ", " + excerpt(it, 0))
            .collect(Collectors.joining("\n"));
    return """
        Seed %d, step %s, %s: the results differ from character %d.
          released: %s
          current:  %s
        Just before, on both:
        %s
        Repeat with -Dunbound.seed=%1$d
        """
        .formatted(
            seed,
            left.step(),
            left.operation(),
            column,
            excerpt(left, column),
            excerpt(right, column),
            before);
  }

  private static Line at(List<String> transcript, int line) {
    return line < transcript.size() ? Line.of(transcript.get(line)) : new Line("last", "end", "");
  }

  private static String excerpt(Line line, int column) {
    String text = line.result();
    if (!line.operation().equals(Driver.CRASH)) {
      int from = Math.max(0, column - WIDTH);
      int to = Math.min(text.length(), column + WIDTH);
      text = (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    }
    return line.operation() + " " + text;
  }
}

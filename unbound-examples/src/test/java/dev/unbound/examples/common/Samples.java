package dev.unbound.examples.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs each file of {@code samples/<language>} against what its comments say. Return {@link #of}
 * from a {@code @TestFactory} method.
 *
 * <ul>
 *   <li>{@code -- expect: TEXT} is one line of standard output; together they are all of it.
 *   <li>{@code -- expect-last: TEXT} is the last line of standard output.
 *   <li>{@code -- expect-error: TEXT} is part of the error message, and the status is 1.
 *   <li>{@code -- args: OPTIONS} is a run with these options, held to the expectations below it.
 *       Adjacent {@code args} lines share theirs. With none, the file runs once with no options.
 * </ul>
 */
public final class Samples {
  private static final Pattern DIRECTIVE =
      Pattern.compile("-- (args|expect[a-z-]*):\\s*(.*?)\\s*$", Pattern.UNIX_LINES);

  private Samples() {}

  /** The language's sample files, in order of name. There is at least one. */
  public static List<Path> files(String language) {
    try (Stream<Path> listing = Files.list(Path.of("..", "samples", language))) {
      List<Path> files =
          listing.filter(f -> !f.toFile().getName().startsWith(".")).sorted().toList();
      assertFalse(files.isEmpty(), "no samples for " + language);
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Stream<DynamicTest> of(String language) {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : files(language)) {
      for (Section section : sections(file)) {
        for (String options : section.runs.isEmpty() ? List.of("") : section.runs) {
          String[] args =
              Stream.concat(Stream.of((language + " " + options).split(" +")), Stream.of("" + file))
                  .toArray(String[]::new);
          String name = (file.getFileName() + " " + options).strip();
          tests.add(dynamicTest(name, () -> section.check(name, Cli.run(args))));
        }
      }
    }
    return tests.stream();
  }

  private static List<Section> sections(Path file) {
    List<Section> sections = new ArrayList<>(List.of(new Section()));
    for (String line : Source.read(file).text().lines().toList()) {
      Matcher directive = DIRECTIVE.matcher(line);
      if (directive.find()) {
        if (directive.group(1).equals("args") && !sections.get(sections.size() - 1).isEmpty()) {
          sections.add(new Section());
        }
        sections.get(sections.size() - 1).add(directive.group(1), directive.group(2));
      }
    }
    return sections;
  }

  /** Some runs and the expectations that they share. */
  private static final class Section {
    final List<String> runs = new ArrayList<>();
    final List<String> lines = new ArrayList<>();
    final List<String> lastLines = new ArrayList<>();
    final List<String> errors = new ArrayList<>();

    void add(String directive, String text) {
      switch (directive) {
        case "args" -> runs.add(text);
        case "expect" -> lines.add(text);
        case "expect-last" -> lastLines.add(text);
        case "expect-error" -> errors.add(text);
        default -> throw new IllegalArgumentException("unknown directive " + directive);
      }
    }

    boolean isEmpty() {
      return lines.isEmpty() && lastLines.isEmpty() && errors.isEmpty();
    }

    void check(String name, Cli.Result result) {
      assertFalse(isEmpty(), name + " states no expectation");
      if (errors.isEmpty()) {
        assertEquals("", result.err(), name);
        assertEquals(0, result.status(), name);
      } else {
        result.assertError(errors.toArray(String[]::new));
      }
      List<String> printed = result.out().lines().toList();
      if (!lines.isEmpty()) {
        assertEquals(String.join("\n", lines), String.join("\n", printed), name);
      }
      for (String last : lastLines) {
        assertEquals(last, printed.isEmpty() ? null : printed.get(printed.size() - 1), name);
      }
    }
  }
}

package dev.unbound.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual to code that the build compiles and runs. */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Path PACKAGE_DOC =
      ROOT.resolve("unbound-core/src/main/java/dev/unbound/package-info.java");

  /** Without comments that could quote a snippet, and without white space. */
  private static final List<String> SOURCES =
      files(ROOT, ".java").stream()
          .filter(file -> !file.toString().matches(".*[/\\\\](target|resources)[/\\\\].*"))
          .map(file -> squeeze(read(file).replaceAll("(?s)/\\*\\*.*?\\*/", "")))
          .toList();

  static List<Path> pages() {
    List<Path> pages = new ArrayList<>(files(ROOT.resolve("docs"), ".md"));
    pages.add(ROOT.resolve("README.md"));
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void javaSnippetsAreExcerptsOfCompiledCode(Path page) {
    assertExcerpts(matches("(?s)```java\\R(.*?)```", read(page)));
  }

  @Test
  void soAreThoseOfThePackagesJavadoc() {
    String text = read(PACKAGE_DOC).replaceAll("(?m)^ \\*", "").replace("&#64;", "@");
    List<String> snippets = matches("(?s)<pre>(?:\\{@code)?(.*?)}?</pre>", text);
    assertFalse(snippets.isEmpty());
    assertExcerpts(
        snippets.stream().map(s -> s.replace("&lt;", "<").replace("&gt;", ">")).toList());
  }

  @Test
  void aChangedSnippetIsNoExcerpt() {
    assertTrue(isExcerpt("Lam identity =\n// ...\nassertTrue(same);"));
    assertFalse(isExcerpt("Terms." + "instantiateTwice("));
  }

  @Test
  void theTutorialShowsEveryFileOfItsProjectWhole() {
    String page = read(ROOT.resolve("docs/tutorial.md"));
    Path project = Path.of("src/it/tutorial");
    List<Path> shown = new ArrayList<>(files(project, ".java"));
    shown.add(project.resolve("pom.xml"));
    for (Path file : shown) {
      assertTrue(page.contains(read(file) + "```"), file::toString);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    String prose = read(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
    List<String> broken =
        matches("]\\(([^)#:]+)[)#]", prose).stream()
            .filter(link -> !Files.exists(page.resolveSibling(link)))
            .toList();
    assertEquals(List.of(), broken);
  }

  private static void assertExcerpts(List<String> snippets) {
    assertEquals(List.of(), snippets.stream().filter(snippet -> !isExcerpt(snippet)).toList());
  }

  /** A line that is just "// ..." skips ahead in the same file. */
  private static boolean isExcerpt(String snippet) {
    List<String> pieces = Splitter.on("//...").splitToList(squeeze(snippet));
    return SOURCES.stream().anyMatch(source -> containsInOrder(source, pieces));
  }

  private static boolean containsInOrder(String source, List<String> pieces) {
    int from = 0;
    for (String piece : pieces) {
      int at = source.indexOf(piece, from);
      if (at < 0) {
        return false;
      }
      from = at + piece.length();
    }
    return true;
  }

  private static String squeeze(String code) {
    return code.replaceAll("\\s", "");
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<Path> files(Path folder, String suffix) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.unbound.integration;

import static com.google.testing.compile.Compiler.javac;
import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.unbound.processor.UnboundProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the mistakes in {@code resources/refused}. A line that ends {@code // [Tag] words} must
 * get exactly one error, with that tag and those words, and no other line may get any.
 */
class RefusalsTest {
  private static final Path REFUSED = Path.of("src/test/resources/refused");
  private static final Pattern MARK = Pattern.compile("// (\\[\\w+]) ?(.*)$");

  /** The tags that need a broken build rather than a wrong declaration: see SetupTest. */
  private static final Set<String> OF_THE_BUILD =
      Set.of("[UnresolvedType]", "[MissingCore]", "[VersionMismatch]", "[CannotWrite]");

  private static final String VOID_BODY = "[VoidBody]";

  private record Mark(Path file, long line, String tag, String words) {}

  private static List<Mark> marks() throws IOException {
    List<Mark> marks = new ArrayList<>();
    for (Path file : Build.files(REFUSED, ".java")) {
      List<String> lines = Files.readAllLines(file);
      for (int i = 0; i < lines.size(); i++) {
        Matcher mark = MARK.matcher(lines.get(i));
        if (mark.find()) {
          marks.add(new Mark(file, i + 1, mark.group(1), mark.group(2)));
        }
      }
    }
    return marks;
  }

  @TestFactory
  Stream<DynamicTest> eachMistakeGetsOneErrorOnItsLine() throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    for (Path file : Build.files(REFUSED, ".java")) {
      sources.add(JavaFileObjects.forResource(file.toUri().toURL()));
    }
    Compilation compilation =
        javac()
            .withProcessors(new UnboundProcessor())
            .withOptions("-Xmaxerrs", "1000")
            .compile(sources);
    List<Mark> marks = marks();
    List<Diagnostic<? extends JavaFileObject>> errors = compilation.errors();
    Stream<DynamicTest> expected =
        marks.stream()
            .map(
                mark ->
                    dynamicTest(
                        mark.file().getFileName() + ":" + mark.line() + " " + mark.tag(),
                        () -> assertReported(mark, errors)));
    DynamicTest noOthers =
        dynamicTest(
            "no other errors",
            () ->
                assertEquals(
                    List.of(),
                    errors.stream()
                        .filter(error -> marks.stream().noneMatch(mark -> isAt(error, mark)))
                        .toList()));
    return Stream.concat(expected, Stream.of(noOthers));
  }

  private static boolean isAt(Diagnostic<? extends JavaFileObject> error, Mark mark) {
    return error.getLineNumber() == mark.line()
        && error.getSource().getName().endsWith("/" + mark.file().getFileName());
  }

  private static void assertReported(Mark mark, List<Diagnostic<? extends JavaFileObject>> errors) {
    List<String> messages =
        errors.stream().filter(e -> isAt(e, mark)).map(e -> e.getMessage(Locale.ROOT)).toList();
    assertEquals(1, messages.size(), mark + " got " + messages);
    String message = messages.get(0);
    assertTrue(message.startsWith(mark.tag()) && message.contains(mark.words()), mark + message);
  }

  @Test
  void ecjReportsTheSameMistakesInTheSameFiles(@TempDir Path out) throws IOException {
    Build build =
        Build.run(
            Build.Tool.ECJ, Build.files(REFUSED, ".java"), out, List.of(), "-nowarn", "-proc:only");
    List<String> reported =
        Pattern.compile("ERROR(?: in \\S*?(\\w+\\.java) \\(at line \\d+\\)\\R.*\\R.*\\R|: )(\\S+)")
            .matcher(build.log())
            .results()
            .map(error -> error.group(1) + " " + error.group(2))
            .sorted()
            .toList();
    List<String> expected =
        marks().stream().map(m -> m.file().getFileName() + " " + m.tag()).sorted().toList();
    assertEquals(expected, reported, build.log());
  }

  @Test
  void aVoidBodyGetsAWarningAndItsCode() {
    JavaFileObject source =
        JavaFileObjects.forSourceString(
            "p.Sig",
            """
            package p; import dev.unbound.*; import java.util.*;
            @Syntax record Sig(
              List<Bind<Name<Sig>, Void>> fields,
              Bind<Name<Sig>, NoBody> fine) {}
            """);
    Compilation compilation = javac().withProcessors(new UnboundProcessor()).compile(source);
    assertEquals(Compilation.Status.SUCCESS, compilation.status());
    assertTrue(compilation.generatedSourceFile("p.Sig_Unbound").isPresent());
    assertEquals(
        List.of(3L), compilation.warnings().stream().map(Diagnostic::getLineNumber).toList());
    String message = compilation.warnings().get(0).getMessage(Locale.ROOT);
    assertTrue(message.startsWith(VOID_BODY) && message.contains("NoBody.NONE"), message);
  }

  private static Set<String> allTags() throws ClassNotFoundException {
    return Stream.of(Class.forName("dev.unbound.processor.check.Tag").getEnumConstants())
        .map(Object::toString)
        .collect(toCollection(TreeSet::new));
  }

  @Test
  void everyTagIsTested() throws Exception {
    Set<String> tested = new TreeSet<>(OF_THE_BUILD);
    tested.add(VOID_BODY);
    marks().forEach(mark -> tested.add(mark.tag()));
    assertEquals(allTags(), tested);
  }

  @Test
  void theManualListsEveryTagWithAFix() throws Exception {
    Set<String> listed =
        Pattern.compile("(?m)^\\| `(\\[\\w+])` \\| \\S.* \\| \\S.* \\|$")
            .matcher(Files.readString(Path.of("../docs/compile-errors.md")))
            .results()
            .map(row -> row.group(1))
            .collect(toCollection(TreeSet::new));
    assertEquals(allTags(), listed);
  }
}

package dev.unbound.integration;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.unbound.integration.Build.Tool;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles valid declarations with each compiler, and runs the tests that come with them. */
class CompilersTest {
  /** Too awkward for the linters of this module's own build. */
  private static final Path PROGRAMS = Path.of("src/test/resources/programs");

  private static final Path TESTS = Path.of("src/test/java");
  private static final Path TREES = TESTS.resolve("dev/unbound/integration/trees");

  @TestFactory
  Stream<DynamicTest> javacAcceptsAwkwardPrograms(@TempDir Path out) throws IOException {
    List<Path> sources = Build.files(PROGRAMS, ".java");
    return tests(Build.run(Tool.JAVAC, sources, out, List.of()).assertSilent(), PROGRAMS, sources);
  }

  @TestFactory
  Stream<DynamicTest> ecjAcceptsEverythingThatJavacDoes(@TempDir Path out) throws IOException {
    List<Path> sources = new ArrayList<>(Build.files(PROGRAMS, ".java"));
    sources.addAll(Build.files(TREES, ".java"));
    Build build = Build.run(Tool.ECJ, sources, out, List.of()).assertSucceeded();
    assertFalse(build.log().contains("_Unbound.java"), build.log());
    return Stream.concat(
        tests(build, PROGRAMS, Build.files(PROGRAMS, ".java")),
        tests(build, TESTS, Build.files(TREES, ".java")));
  }

  private static Stream<DynamicTest> tests(Build build, Path base, List<Path> sources)
      throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path source : sources) {
      if (Files.readString(source).contains("@Test")) {
        String name =
            base.relativize(source).toString().replace(".java", "").replace(File.separator, ".");
        tests.add(dynamicTest(name, () -> build.runTests(name)));
      }
    }
    return tests.stream();
  }
}

package dev.unbound.integration;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static com.google.testing.compile.JavaFileObjects.forSourceString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.Compilation;
import dev.unbound.Terms;
import dev.unbound.hooks.Derived;
import dev.unbound.integration.Build.Tool;
import dev.unbound.processor.UnboundProcessor;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds that are set up wrongly. */
class SetupTest {
  private static final String VERSION = System.getProperty("unbound.version");
  private static final String UNIT = "@dev.unbound.Syntax public record Unit() {}";
  private static final JavaFileObject FIRST = forSourceString("Unit", UNIT);
  private static final JavaFileObject SECOND =
      forSourceString("Other", "@dev.unbound.Syntax record Other() {}");

  @TempDir Path dir;

  @Test
  void theCoreAndTheProcessorHaveMavensVersion() {
    assertEquals(VERSION, Derived.VERSION);
    assertThat(javac().withProcessors(new UnboundProcessor()).compile(FIRST))
        .generatedSourceFile("Unit_Unbound")
        .contentsAsUtf8String()
        .contains("super(\"" + VERSION + "\");");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.1.99", "0.1.0-SNAPSHOT", "0", "", "unreleased"})
  void anOlderCoreIsOneError(String core) throws IOException {
    Compilation result = compileOnCore(core);
    assertThat(result).hadErrorCount(1);
    assertThat(result)
        .hadErrorContaining(
            "[VersionMismatch] unbound-processor is %s, but unbound-core is %s."
                .formatted(VERSION, core));
    assertThat(result).hadErrorContaining("depend on unbound-core " + VERSION + " or later");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Derived.VERSION,
        Derived.VERSION + "-SNAPSHOT",
        Derived.VERSION + ".1",
        "0.10.0",
        "0.100.0-SNAPSHOT",
        "9.9",
        "20270101000000.0"
      })
  void theSameOrALaterCoreIsAccepted(String core) throws IOException {
    Compilation result = compileOnCore(core);
    assertThat(result).succeeded();
    assertThat(result).generatedSourceFile("Unit_Unbound");
  }

  /** Compiles beside a copy of the core's {@code Derived} that states another version. */
  private static Compilation compileOnCore(String version) throws IOException {
    String source =
        Files.readString(Path.of("../unbound-core/src/main/java/dev/unbound/hooks/Derived.java"));
    assertTrue(source.contains('"' + VERSION + '"'));
    JavaFileObject core =
        forSourceString(
            Derived.class.getName(), source.replace('"' + VERSION + '"', '"' + version + '"'));
    return javac().withProcessors(new UnboundProcessor()).compile(FIRST, SECOND, core);
  }

  @Test
  void aMissingCoreIsOneError() {
    JavaFileObject annotation =
        forSourceString("dev.unbound.Syntax", "package dev.unbound; public @interface Syntax {}");
    Compilation result =
        javac()
            .withProcessors(new UnboundProcessor())
            .withClasspath(List.of())
            .compile(FIRST, SECOND, annotation);
    assertThat(result).hadErrorCount(1);
    assertThat(result).hadErrorContaining("[MissingCore]");
  }

  @Test
  void aSourceFileInTheWayOfGeneratedCodeIsAnError() {
    JavaFileObject stale = forSourceString("Unit_Unbound", "class Unit_Unbound {}");
    Compilation result = javac().withProcessors(new UnboundProcessor()).compile(FIRST, stale);
    assertThat(result).hadErrorCount(1);
    assertThat(result).hadErrorContaining("[CannotWrite]").inFile(FIRST).onLine(1);
  }

  @ParameterizedTest
  @EnumSource
  void aTypeThatOnlyAClassFileMentionsIsReportedMissing(Tool tool) throws Exception {
    String library = "package lib; public final class Span { private Gone gone; } class Gone {}";
    Path classes = Build.of(dir, "lib/Span.java", library).assertSilent().out();
    Files.delete(classes.resolve("lib/Gone.class"));
    Path user = Build.write(dir, "User.java", "@dev.unbound.Syntax record User(lib.Span span) {}");
    Build build = Build.run(tool, List.of(user), dir.resolve("user"), List.of(classes));
    assertFalse(build.succeeded(), build.log());
    // ecj notices by itself.
    String expected =
        tool == Tool.JAVAC ? "[UnresolvedType] A component of User leads to lib.Gone" : "lib.Gone";
    assertTrue(build.log().contains(expected), build.log());
  }

  @Test
  void aMissingProcessorIsExplainedAtRunTime() throws Exception {
    String message = failureToUse(Build.of(dir, "Unit.java", UNIT, "-proc:none"));
    assertTrue(message.contains("@Syntax type Unit"), message);
    assertTrue(message.contains("<annotationProcessorPaths>"), message);
    assertTrue(message.contains("<artifactId>unbound-processor</artifactId>"), message);
  }

  @Test
  void codeFromAnotherVersionIsExplainedAtRunTime() throws Exception {
    Path out = Build.of(dir, "Unit.java", UNIT).assertSilent().out();
    Path generated = out.resolve("Unit_Unbound.java");
    Files.writeString(generated, Files.readString(generated).replace(VERSION, "99.0.1"));
    String message =
        failureToUse(Build.run(Tool.JAVAC, List.of(generated), out, List.of(out), "-proc:none"));
    assertTrue(message.contains("99.0.1") && message.contains(VERSION), message);
  }

  private static String failureToUse(Build build) throws Exception {
    try (URLClassLoader loader = build.assertSilent().loader()) {
      Object unit = loader.loadClass("Unit").getConstructor().newInstance();
      return assertThrows(IllegalStateException.class, () -> Terms.freeNames(unit)).getMessage();
    }
  }
}

package dev.unbound.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proguard.Configuration;
import proguard.ConfigurationParser;
import proguard.ProGuard;

/** Runs ProGuard on a program together with the core, and then runs what is left. */
class ProGuardTest {
  private static final String RULES = "META-INF/proguard/unbound.pro";

  private static Shipped program;
  private static Path jdk;
  private static String rules;

  @TempDir Path dir;

  @BeforeAll
  static void build(@TempDir Path dir) throws IOException {
    program = Shipped.build(dir);
    jdk = baseModule(dir.resolve("jdk.jar"));
    try (JarFile core = new JarFile(program.core().toFile())) {
      rules = new String(core.getInputStream(core.getEntry(RULES)).readAllBytes(), UTF_8);
    }
  }

  /** Newer JDKs come without the jmod files that ProGuard reads. */
  private static Path baseModule(Path jar) throws IOException {
    Path base = Path.of(URI.create("jrt:/java.base"));
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(base.resolve("java"))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
        out.putNextEntry(new ZipEntry(base.relativize(file).toString()));
        out.write(Files.readAllBytes(file));
      }
    }
    return jar;
  }

  private Path shrink(String options) throws Exception {
    Path out = dir.resolve("shrunk.jar");
    StringBuilder text = new StringBuilder();
    for (Path jar : program.jars()) {
      text.append("-injars '%s'(!META-INF/MANIFEST.MF,!module-info.class)\n".formatted(jar));
    }
    for (Path jar : Stream.concat(Stream.of(jdk), Shipped.DEPENDENCIES.stream()).toList()) {
      text.append("-libraryjars '%s'(!META-INF/**,!module-info.class)\n".formatted(jar));
    }
    text.append("-outjars '%s'\n-dontnote\n".formatted(out));
    text.append("-keep class app.Main { public static void main(java.lang.String[]); }\n");
    Configuration configuration = new Configuration();
    try (ConfigurationParser parser =
        new ConfigurationParser(text + options, "options", dir.toFile(), new Properties())) {
      parser.parse(configuration);
    }
    new ProGuard(configuration).execute();
    return out;
  }

  @Test
  void theShippedRulesSufficeToShrinkOptimiseAndObfuscate() throws Throwable {
    Path shrunk = shrink(rules + "-repackageclasses\n-allowaccessmodification\n");
    try (JarFile jar = new JarFile(shrunk.toFile())) {
      assertNotNull(jar.getEntry("syntax/Expr_Unbound.class"));
      assertNull(jar.getEntry("syntax/Expr$Span.class"));
      assertNull(jar.getEntry("dev/unbound/internal/shape/Shapes.class"));
    }
    Shipped.run(shrunk, Shipped.CHECKS);
  }

  /** Methods that are not inlined take the names of a leaf record's lost accessors. */
  @Test
  void andToDoSoWithoutOptimising() throws Throwable {
    Shipped.run(shrink(rules + "-dontoptimize\n"), Shipped.CHECKS);
  }

  @Test
  void withoutTheRulesTheErrorNamesThem() throws Exception {
    Path shrunk = shrink("-dontoptimize\n-dontobfuscate\n");
    String message =
        assertThrows(IllegalStateException.class, () -> Shipped.run(shrunk, List.of("terms")))
            .getMessage();
    assertTrue(message.contains("shrinker") && message.contains(RULES), message);
  }

  @Test
  void rulesThatKeepOnlyTheGeneratedCodeGiveNoWrongAnswer() throws Throwable {
    Path shrunk =
        shrink(
            """
            -dontoptimize
            -keepattributes RuntimeVisibleAnnotations
            -keep @interface dev.unbound.Syntax
            -keep @dev.unbound.Syntax class *
            -keep class **_Unbound
            """);
    Shipped.run(shrunk, List.of("terms", "hashes", "keys"));
    // The @Opaque on a leaf's component is gone, so the leaf is refused.
    String message =
        assertThrows(IllegalStateException.class, () -> Shipped.run(shrunk, List.of("leaves")))
            .getMessage();
    assertTrue(message.contains("is not syntax") && message.contains(RULES), message);
  }
}

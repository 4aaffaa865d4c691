package dev.unbound.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.unbound.processor.UnboundProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PackagingTest {
  private static final Path TARGET = Path.of("../unbound-processor/target");

  @Test
  void theThreeStepsPointOneWay() {
    JavaClasses classes = new ClassFileImporter().importPath(TARGET.resolve("classes"));
    slices().matching("dev.unbound.(**)").should().beFreeOfCycles().check(classes);
    noClasses()
        .that()
        .resideOutsideOfPackage("..write")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..javapoet")
        .check(classes);
    noClasses()
        .that()
        .resideInAPackage("..write")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..check")
        .check(classes);
  }

  @Test
  void theJarStandsAloneAndClashesWithNothing() throws Exception {
    Path path =
        Path.of(UnboundProcessor.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assumeTrue(Files.isRegularFile(path), "the jar exists only from the package phase on");
    try (JarFile jar = new JarFile(path.toFile())) {
      assertEquals(
          List.of(),
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.startsWith("dev/unbound/processor/"))
              .toList());
      assertNotNull(jar.getEntry("dev/unbound/processor/shaded/javapoet/JavaFile.class"));
      assertTrue(text(jar, "META-INF/licenses/javapoet/LICENSE").contains("Apache License"));
      assertEquals(
          text(jar, "META-INF/services/javax.annotation.processing.Processor")
              .lines()
              .map(name -> name + ",isolating")
              .sorted()
              .toList(),
          text(jar, "META-INF/gradle/incremental.annotation.processors").lines().sorted().toList());
      assertEquals(
          "dev.unbound.processor",
          jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"));
    }
    String pom = Files.readString(TARGET.resolve(".flattened-pom.xml"));
    assertFalse(pom.contains("<parent>") || pom.contains("<dependency>"), pom);
  }

  private static String text(JarFile jar, String entry) throws IOException {
    return new String(jar.getInputStream(jar.getEntry(entry)).readAllBytes(), UTF_8);
  }

  /** The README's XML blocks, put together, are all that the project says of Unbound. */
  @Test
  void thePlainProjectUsesExactlyTheReadmesSnippet() throws IOException {
    String pom = Files.readString(Path.of("src/it/plain/pom.xml"));
    String snippet =
        pom.substring(pom.indexOf("<!-- README -->"), pom.indexOf("<!-- end of README -->"));
    String readme =
        Pattern.compile("(?s)```xml\\R(.*?)```")
            .matcher(Files.readString(Path.of("../README.md")))
            .results()
            .map(block -> block.group(1))
            .reduce("", String::concat);
    assertEquals(markup(snippet), markup(readme));
  }

  private static String markup(String xml) {
    return xml.replaceAll("(?s)<!--.*?-->|\\s", "");
  }
}

package dev.unbound.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every line of public-api.txt is a promise: lines may be added, but never changed or removed. */
class PublicApiTest {
  private static final Set<String> PACKAGES =
      Set.of("dev.unbound", "dev.unbound.jackson", "dev.unbound.jqwik", "dev.unbound.unify");

  @Test
  void isWhatHasBeenPromised() throws IOException {
    List<String> actual =
        new ClassFileImporter()
                .importPaths(
                    "../unbound-core/target/classes",
                    "../unbound-jackson/target/classes",
                    "../unbound-jqwik/target/classes")
                .stream()
                .filter(type -> PACKAGES.contains(type.getPackageName()))
                .filter(type -> !type.getSimpleName().endsWith("-info"))
                .sorted(Comparator.comparing(JavaClass::getName))
                .<Class<?>>map(JavaClass::reflect)
                .filter(PublicApiTest::isVisible)
                .flatMap(PublicApiTest::describe)
                .map(
                    line ->
                        line.replaceAll(
                            "java\\.(lang|util|util\\.function|util\\.stream)\\.(?=[A-Z])|dev\\.unbound\\.(?=[A-Z])",
                            ""))
                .toList();
    Path written = Files.write(Path.of("target/public-api.txt"), actual);
    assertEquals(
        Files.readAllLines(Path.of("src/test/resources/public-api.txt")),
        actual,
        "The public API changed. If it only grew, on purpose, copy " + written + " over the list.");
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Stream<String> describe(Class<?> type) {
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            // No user can reach a protected member of a final class.
            .filter(
                m -> Modifier.isPublic(m.getModifiers()) || !Modifier.isFinal(type.getModifiers()))
            .map(
                m ->
                    m instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) m).toGenericString())
            .sorted()
            .map(line -> "  " + line);
    // JDKs differ in how they print the bounds and modifiers of a type.
    return Stream.concat(Stream.of(type.getName()), members);
  }
}

package dev.unbound.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javassist.Modifier;

/** Asks japicmp what would break a user's source, class files or generated code. */
final class ApiChanges {
  private static final Pattern PROMISED =
      Pattern.compile("dev\\.unbound\\.((hooks\\.|jqwik\\.)?[^.]+|processor\\.UnboundProcessor)");

  private ApiChanges() {}

  /** A line for each binary or source incompatibility. Directories are packed under scratch. */
  static List<String> breaking(Jars before, Jars after, Path scratch) throws IOException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(classPath(before));
    options.setNewClassPath(classPath(after));
    return new JarArchiveComparator(options)
        .compare(archives(before, scratch), archives(after, scratch)).stream()
            .filter(type -> PROMISED.matcher(type.getFullyQualifiedName()).matches())
            .flatMap(type -> breaking(type).stream())
            .distinct()
            .toList();
  }

  private static List<String> breaking(JApiClass type) {
    List<String> lines = new ArrayList<>();
    report(type, "", type, lines);
    report(type, " extends", type.getSuperclass(), lines);
    type.getInterfaces()
        .forEach(it -> report(type, " implements " + it.getFullyQualifiedName(), it, lines));
    type.getConstructors().forEach(it -> report(type, "#new", it, lines));
    type.getMethods().forEach(it -> report(type, "#" + it.getName(), it, lines));
    type.getFields().forEach(it -> report(type, "#" + it.getName(), it, lines));
    return lines;
  }

  private static void report(
      JApiClass type, String label, JApiCompatibility part, List<String> lines) {
    for (JApiCompatibilityChange change : part.getCompatibilityChanges()) {
      boolean compatible = change.isBinaryCompatible() && change.isSourceCompatible();
      // japicmp reports even the removal of a package-private constructor.
      boolean hidden =
          change.getType() == JApiCompatibilityChangeType.CONSTRUCTOR_REMOVED && wasClosed(type);
      if (!compatible && !hidden) {
        lines.add(type.getFullyQualifiedName() + label + ": " + change.getType());
      }
    }
  }

  /** Whether it was a class with no constructor that a user could call. */
  private static boolean wasClosed(JApiClass type) {
    return type.getOldClass()
        .filter(old -> !old.isInterface())
        .filter(
            old ->
                Stream.of(old.getDeclaredConstructors())
                    .noneMatch(
                        it ->
                            Modifier.isPublic(it.getModifiers())
                                || Modifier.isProtected(it.getModifiers())))
        .isPresent();
  }

  private static List<String> classPath(Jars jars) {
    return jars.classPath(jars.processor()).stream().map(Path::toString).toList();
  }

  private static List<JApiCmpArchive> archives(Jars jars, Path scratch) throws IOException {
    List<JApiCmpArchive> archives = new ArrayList<>();
    for (Path entry : jars.all()) {
      Path jar = Files.isDirectory(entry) ? pack(entry, scratch) : entry;
      archives.add(new JApiCmpArchive(jar.toFile(), jars.version()));
    }
    return archives;
  }

  private static Path pack(Path classes, Path scratch) throws IOException {
    Path jar = Files.createTempDirectory(scratch, "packed").resolve("classes.jar");
    String[] line = {"--create", "--file", jar.toString(), "-C", classes.toString(), "dev"};
    assertEquals(0, ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, line));
    return jar;
  }
}

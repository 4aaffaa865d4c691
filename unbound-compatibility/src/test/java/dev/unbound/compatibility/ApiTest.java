package dev.unbound.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The public API and the hooks only grow. */
class ApiTest {
  @TempDir Path dir;

  @ParameterizedTest
  @MethodSource("dev.unbound.compatibility.Release#all")
  void nothingThatWasReleasedHasChangedIncompatibly(Release release) throws Exception {
    assertEquals(List.of(), ApiChanges.breaking(release.jars(), Jars.CURRENT, dir));
  }

  @Test
  void breaksOfClassFilesAndOfSourceAreBothFound() throws Exception {
    Jars broken =
        new Alteration()
            .in("Terms", "public static String show(", "static String show(")
            .in("Terms", "public static int alphaHash(", "public static long alphaHash(")
            .in("Bind", "public int arity()", "public int arity() throws Exception")
            .in("Adapter", "List<?> children(C value);", "List<?> children(C value); int size();")
            .in("hooks/Derived", "protected final int tagOf(", "private int tagOf(")
            .in("hooks/Derived", "adapters() {\n    return Map.of();\n  }", "adapters();")
            .in("hooks/Derived", "public Map<Class<?>", "public abstract Map<Class<?>")
            .in("hooks/Matcher", "protected Matcher() {}", "protected Matcher(int room) {}")
            .build(dir);
    assertEquals(
        Set.of(
            "dev.unbound.Terms#show: METHOD_LESS_ACCESSIBLE",
            "dev.unbound.Terms#alphaHash: METHOD_RETURN_TYPE_CHANGED",
            "dev.unbound.Bind#arity: METHOD_NOW_THROWS_CHECKED_EXCEPTION",
            "dev.unbound.Adapter#size: METHOD_ADDED_TO_INTERFACE",
            "dev.unbound.hooks.Derived#tagOf: METHOD_LESS_ACCESSIBLE",
            "dev.unbound.hooks.Derived#adapters: METHOD_NOW_ABSTRACT",
            "dev.unbound.hooks.Matcher#new: CONSTRUCTOR_REMOVED"),
        Set.copyOf(changesTo(broken)));
  }

  @Test
  void theKitAndTheProcessorsEntryPointAreCheckedButNotTheirInternals() throws Exception {
    Jars jars = Release.first().jars();
    Path processor =
        without(jars.processor(), "processor/UnboundProcessor", "processor/model/Node");
    Path kit = without(jars.kit(), "jqwik/SyntaxChecks", "jqwik/spi/SyntaxProvider");
    List<String> changes = changesTo(new Jars(jars.version(), jars.core(), processor, kit));
    assertEquals(
        Set.of(
            "dev.unbound.jqwik.SyntaxChecks: CLASS_REMOVED",
            "dev.unbound.processor.UnboundProcessor: CLASS_REMOVED"),
        Set.of(changes.stream().filter(line -> line.endsWith(": CLASS_REMOVED")).toArray()));
  }

  @Test
  void anAdditionPassesAndItsRemovalFails() throws Exception {
    Jars grown =
        new Alteration()
            .in("Terms", "private Terms() {}", "private Terms() {} public static void more() {}")
            .build(dir);
    assertEquals(List.of(), changesTo(grown));
    List<String> back = ApiChanges.breaking(grown, Release.first().jars(), dir);
    assertTrue(back.contains("dev.unbound.Terms#more: METHOD_REMOVED"), back::toString);
  }

  private List<String> changesTo(Jars altered) throws Exception {
    return ApiChanges.breaking(Release.first().jars(), altered, dir);
  }

  private Path without(Path jar, String... types) throws Exception {
    Path copy = Files.copy(jar, dir.resolve(jar.getFileName()));
    try (FileSystem entries = FileSystems.newFileSystem(copy)) {
      for (String type : types) {
        Files.delete(entries.getPath("dev/unbound/" + type + ".class"));
      }
    }
    return copy;
  }
}

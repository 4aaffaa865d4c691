package dev.unbound.integration;

import static com.google.testing.compile.Compiler.javac;
import static com.google.testing.compile.JavaFileObjects.forSourceString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.hooks.Derived;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The processor behind a wrapped environment, which is how incremental build tools watch it. */
class IsolationTest {
  private static final String BOX = "public final class Box { public Object content; }";
  private static final String ADAPTER =
      """
      class %s implements Adapter<Box> {
        public List<?> children(Box box) { return List.of(box.content); }
        public Box rebuild(Box box, List<?> children) { return box; }
      }
      """;
  private static final String LISTING = "@Syntax(adapters = %s.class) record %s(Box box) {}";

  private Gradle gradle;

  @BeforeEach
  void start(@TempDir Path dir) throws IOException {
    gradle = new Gradle(dir);
  }

  private Build listTwice() throws IOException {
    return gradle
        .compile(
            "Box",
            BOX,
            "Boxes",
            ADAPTER.formatted("Boxes"),
            "A",
            LISTING.formatted("Boxes", "A"),
            "B_b",
            LISTING.formatted("Boxes", "B_b"))
        .assertSilent();
  }

  @Test
  void eachFileHasOneOriginatingElement() throws IOException {
    listTwice();
    assertEquals(
        List.of(
            "META-INF/native-image/dev.unbound.generated/p.A_Unbound/reflect-config.json",
            Derived.ADAPTED_CLASSES + "p.A_Unbound",
            "p/A_Unbound.java"),
        gradle.generatedFrom("A"));
    assertEquals(3, gradle.generatedFrom("B_b").size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"A", "B_b"})
  void anAdapterIsStillFoundWhenOneTypeThatListsItIsDeleted(String deleted) throws Exception {
    Build build = listTwice();
    gradle.delete(deleted);
    try (URLClassLoader loader = build.loader()) {
      Object box = loader.loadClass("p.Box").getConstructor().newInstance();
      Name<String> name = Name.of(String.class, "x");
      box.getClass().getField("content").set(box, name);
      assertEquals(Set.of(name), Terms.freeNames(box));
    }
  }

  @Test
  void aSecondAdapterIsRefusedThoughTheFirstIsNotCompiledAgain() throws IOException {
    listTwice();
    String[] change = {"Other", ADAPTER.formatted("Other"), "A", LISTING.formatted("Other", "A")};
    Build build = gradle.compile(change);
    assertFalse(build.succeeded());
    assertTrue(
        build.log().contains("[DuplicateAdapter] p.Other adapts Box, for which p.Boxes"),
        build.log());
    gradle.delete("B_b");
    gradle.compile(change).assertSilent();
  }

  @Test
  void allTheTypesMayChangeTheirAdapterAtOnce() throws IOException {
    Path out = listTwice().out();
    String source =
        "package p; import dev.unbound.*; import java.util.*;"
            + ADAPTER.formatted("Other")
            + LISTING.formatted("Other", "A")
            + LISTING.formatted("Other", "B_b");
    // Unlike Gradle, plain javac leaves the old index in place.
    Path file = Build.write(out.resolveSibling("all"), "p/Other.java", source);
    Build.run(Build.Tool.JAVAC, List.of(file), out, List.of(out)).assertSilent();
  }

  @Test
  void aClassFileGivesTheSameFilesAsItsSource() throws IOException {
    listTwice();
    String tree =
        """
        @Syntax(adapters = Boxes.class) public sealed interface Tree {
          @Variable record Var(Name<Tree> name, @Opaque Object note) implements Tree {}
          record Lam(Bind<Name<Tree>, Tree> scope, Box box) implements Tree {}
        }
        """;
    Path out = gradle.compile("Tree", tree).assertSilent().out();
    List<String> before = contents(out);
    gradle.reprocess("Tree").assertSilent();
    assertEquals(before, contents(out));
  }

  private List<String> contents(Path out) throws IOException {
    List<String> contents = new ArrayList<>();
    for (String file : gradle.generatedFrom("Tree")) {
      contents.add(Files.readString(out.resolve(file)));
    }
    assertEquals(3, contents.size());
    return contents;
  }

  private static ProcessingEnvironment asGradle(ProcessingEnvironment real) {
    return new Gradle.Environment(real, real.getFiler());
  }

  private static ProcessingEnvironment asIntelliJ(ProcessingEnvironment real) {
    return Gradle.proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) -> Gradle.call(method, real, arguments));
  }

  private static ProcessingEnvironment sealedOff(ProcessingEnvironment real) {
    AtomicReference<ProcessingEnvironment> hidden = new AtomicReference<>(real);
    return Gradle.proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) -> Gradle.call(method, hidden.get(), arguments));
  }

  private static List<Long> linesWithCustomEquality(UnaryOperator<ProcessingEnvironment> wrap) {
    String source =
        """
        package p; import dev.unbound.*;
        @Syntax record A() { public boolean equals(Object o) { return true; } }
        @Syntax record B() { @Override public final int hashCode() { return 1; } }
        @Syntax record C() { public final boolean equals(Object o) { return true; } }
        @Syntax record D() { public final int hashCode() { return 1; } }
        @Syntax record E() { public boolean equals(E overload) { return true; } }
        @Syntax record F() { enum Object {} public boolean equals(Object overload) { return true; } }
        """;
    return javac()
        .withProcessors(Gradle.processor(wrap))
        .compile(forSourceString("p.File", source))
        .errors()
        .stream()
        .filter(error -> error.getMessage(null).startsWith("[CustomEquality]"))
        .map(Diagnostic::getLineNumber)
        .toList();
  }

  @Test
  void aRecordsOwnEqualsIsFoundBehindWrappers() {
    List<Long> all = List.of(2L, 3L, 4L, 5L);
    assertEquals(all, linesWithCustomEquality(IsolationTest::asGradle));
    assertEquals(all, linesWithCustomEquality(IsolationTest::asIntelliJ));
    assertEquals(all, linesWithCustomEquality(real -> asIntelliJ(asGradle(real))));
  }

  @Test
  void mostAreFoundBehindOneThatCannotBeSeenThrough() {
    assertEquals(List.of(2L, 3L), linesWithCustomEquality(IsolationTest::sealedOff));
  }
}

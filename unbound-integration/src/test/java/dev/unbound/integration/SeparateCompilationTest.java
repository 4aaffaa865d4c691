package dev.unbound.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.integration.Build.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Syntax that the processor sees only as class files. */
class SeparateCompilationTest {
  private static final String HEADER = "import dev.unbound.*; import java.util.*;\n";
  private static Path library;
  private static Path jar;

  @TempDir Path dir;

  @BeforeAll
  static void buildLibrary(@TempDir Path dir) throws IOException {
    String source =
        """
        public interface Lib {
          @Syntax sealed interface Type {}
          @Variable record Var(Name<Type> name) implements Type {}
          record All(Bind<Name<Type>, Type> scope) implements Type {}
          @Syntax record Def(Name<Type> name, Embed<Type> value) {}
          @Syntax record Tagged<T>(@Opaque T tag, Type type) {}
          @Syntax record Occurrence(Var variable) {}
          record Position(int line, @Opaque Object file) {}
          final class Secretive { private Name<Type> name; }
        }
        """;
    library = Build.of(dir, "lib/Lib.java", "package lib; " + HEADER + source).assertSilent().out();
    jar = dir.resolve("lib.jar");
    String[] arguments = {"cf", jar.toString(), "-C", library.toString(), "."};
    assertEquals(
        0, ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments));
  }

  private Build compile(Tool tool, String source) throws IOException {
    Path file = Build.write(dir, "User.java", HEADER + "import lib.Lib.*;\n" + source);
    return Build.run(tool, List.of(file), dir.resolve("out"), List.of(jar));
  }

  @ParameterizedTest
  @EnumSource
  void syntaxFromAJarIsAComponent(Tool tool) throws Throwable {
    String source =
        """
        @Syntax record User(Tagged<Object> tagged, Bind<List<Def>, Type> let, Position at) {
          static class Check {
            static User user(Name<Type> free) {
              Name<Type> bound = free.fresh();
              Def def = new Def(bound, new Embed<>(new Var(free)));
              return new User(
                  new Tagged<>("tag", new Var(free)), Bind.of(List.of(def), new Var(bound)), null);
            }

            @org.junit.jupiter.api.Test void substitutes() {
              Name<Type> a = Name.of(Type.class, "a"), b = Name.of(Type.class, "b");
              org.junit.jupiter.api.Assertions.assertEquals(
                  user(b), Terms.subst(a, new Var(b), user(a)));
            }
          }
        }
        """;
    Build build = compile(tool, source).assertSilent();
    Path classes = Files.createDirectory(build.out().resolve("lib"));
    for (Path file : Build.files(library, ".class")) {
      Files.copy(file, classes.resolve(file.getFileName()));
    }
    build.runTests("User$Check");
  }

  @ParameterizedTest
  @EnumSource
  void aWrongUseOfAJarIsReportedInTheUsersSource(Tool tool) throws IOException {
    String source =
        """
        @Syntax record User(
            Bind<Type, Type> pattern, Embed<Def> term, Embed<Occurrence> narrow, Secretive s) {}
        """;
    Build build = compile(tool, source);
    assertFalse(build.succeeded());
    for (String tag : List.of("BindInPattern", "PatternInTerm", "NarrowComponent", "HiddenNames")) {
      assertTrue(build.log().contains("[" + tag + "]"), build.log());
    }
    String place = tool == Tool.JAVAC ? "User.java:4: error" : "(In User.)";
    assertEquals(4, build.log().lines().filter(l -> l.contains(place)).count(), build.log());
  }

  @Test
  void theOrderOfPermittedTypesChangesNothing() throws IOException {
    assertEquals(generated("Tree.A, Tree.B"), generated("Tree.B, Tree.A"));
  }

  /** Also compiles over the output of the last call, as a build without clean does. */
  private String generated(String permitted) throws IOException {
    String source =
        "@dev.unbound.Syntax sealed interface Tree permits %s { record A(Tree t) implements Tree {} record B(Tree t) implements Tree {} }";
    Path file = Build.write(dir, "Tree.java", source.formatted(permitted));
    Path out = dir.resolve("out");
    Build.run(Tool.JAVAC, List.of(file), out, List.of(out)).assertSilent();
    return Files.readString(out.resolve("Tree_Unbound.java"));
  }
}

package dev.unbound.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Terms;
import dev.unbound.hooks.Derived;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A class changes two private fields below a leaf, and only it is compiled again. */
class StaleLeavesTest {
  private static final String NODE = "@Syntax public record Node(int id, List<Outer> leaves) {}";
  private static final String HARMLESS = "final class Inner {}";

  private static Gradle gradle;

  @BeforeAll
  static void build(@TempDir Path dir) throws IOException {
    gradle = project(dir);
  }

  private static Gradle project(Path dir) throws IOException {
    Gradle project = new Gradle(dir);
    project
        .compile(
            "Top",
            "@Syntax public record Top(Node node) {}",
            "Node",
            NODE,
            "Outer",
            "public final class Outer { private Inner inner; }",
            "Inner",
            HARMLESS)
        .assertSilent();
    return project;
  }

  /** Through a type whose code calls the stale code directly. */
  private static Set<?> use(Build build) throws Exception {
    try (URLClassLoader loader = build.assertSucceeded().loader()) {
      Constructor<?> top = loader.loadClass("p.Top").getConstructors()[0];
      Constructor<?> node = loader.loadClass("p.Node").getConstructors()[0];
      return Terms.freeNames(top.newInstance(node.newInstance(1, List.of())));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "final class Inner { private Name<Node> field; }",
        "final class Inner { private Node field; }",
        "final class Inner { private Map<String, ? extends List<Bind<?, ?>>[]> field; }",
        "final class Inner { private Ignore<Optional<Name<?>>> field; }",
        "final class Inner { private Permutation field; }",
        "final class Inner { private Object field; }",
        "final class Inner { private Runnable field; }",
        "final class Inner { private List field; }",
        "final class Inner { private Box<Name<?>> field; record Box<T>(T value) {} }",
        "final class Inner extends Base {} class Base { private Name<?> field; }",
        "final class Inner extends Base<Node> {} class Base<T> { private T field; }",
        "final class Inner extends ArrayList<Node> {}",
        "final class Inner extends Exception {}",
        "record Inner(Name<?> name) {}",
        "class Inner {}",
        "sealed interface Inner { record A() implements Inner {} record B(Node n) implements Inner {} }",
        "sealed interface Inner { record A<T>(T anything) implements Inner {} }",
        "@Syntax record Inner() {}"
      })
  void whatTheProcessorWouldNowRefuseFailsAtFirstUse(String inner) throws Exception {
    Build build = gradle.compile("Inner", inner);
    String message = assertThrows(IllegalStateException.class, () -> use(build)).getMessage();
    assertTrue(message.contains("generated for p.Node is out of date"), message);
    assertTrue(message.contains("p.Node.leaves -> p.Outer.inner"), message);
    assertFalse(gradle.compile("Probe", "@Syntax record Probe(Outer outer) {}").succeeded());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "final class Inner { private int field; private Inner next; static Name<?> shared; }",
        "final class Inner { TreeMap<String, int[]> map; Class<? extends Node> type; Thread.State s; }",
        "record Inner(java.nio.file.Path a, java.math.BigDecimal b, java.time.ZoneId c, Locale d) {}",
        "record Inner(java.nio.charset.Charset a, java.io.File b, Runtime.Version c, Void d) {}",
        "record Inner(@Opaque Name<?> name, Object note) { @Opaque public Object note() { return 1; } }",
        "record Inner(Tag<Node> tag, Tag<?> any, Tag raw) { record Tag<T>(Class<T> c, @Opaque T t) {} }",
        "record Inner(Grow<String> grow) { record Grow<T>(T value, Grow<List<T>> next) {} }",
        "sealed interface Inner { record A(Lit<Long> l) implements Inner {} sealed interface Lit<T> {} record B<T>(T t) implements Lit<T> {} }",
        "final class Inner { Part part; final class Part { Object outer() { return Inner.this; } } }",
        "final class Inner extends Base<String> {} abstract class Base<T> { private T field; }",
        "enum Inner { A { }; Object cache; }"
      })
  void whatItWouldStillAcceptNeedsNoRebuild(String inner) throws Exception {
    assertEquals(Set.of(), use(gradle.compile("Inner", inner)));
    gradle.compile("Probe", "@Syntax record Probe(Outer outer) {}").assertSucceeded();
  }

  @Test
  void aPhantomArgumentOfASealedParentHidesNothing() throws IOException {
    String source =
        """
        @Syntax record Probe(Lit<Tag<Probe>> leaf) {
          sealed interface Lit<T> {}
          record Tag<T>() {}
          record Holder<T>(T value) implements Lit<Tag<T>> {}
        }
        """;
    String log = gradle.compile("Probe", source).log();
    assertTrue(log.contains("[MissingSyntax] Probe.leaf"), log);
  }

  @Test
  void codeFromTheFirstProcessorIsRefusedOnlyForANameItself(@TempDir Path dir) throws Exception {
    Gradle old = project(dir);
    Path out = old.compile("Inner", HARMLESS).out();
    Path code = out.resolve("p/Node_Unbound.java");
    Files.writeString(code, Files.readString(code).replace(Derived.VERSION, "0.1.0"));
    Build.run(Build.Tool.JAVAC, List.of(code), out, List.of(out), "-proc:none").assertSilent();
    assertEquals(Set.of(), use(old.compile("Inner", "final class Inner { Object lock; }")));
    Build named = old.compile("Inner", "final class Inner { Name<?> name; }");
    assertThrows(IllegalStateException.class, () -> use(named));
  }
}

package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.X;
import static dev.unbound.Build.assertFails;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.tv;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.unbound.internal.shape.Shapes;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Syntax that was compiled without the processor, or with another version of it. */
class GeneratedCodeTest {
  @TempDir Path directory;

  private static final String GENERATED =
      """
      class Node_Unbound extends dev.unbound.hooks.Derived {
        static { register(new Node_Unbound()); }
        Node_Unbound() { super(%s); }
        public java.util.List<dev.unbound.hooks.Case> cases() { return java.util.List.of(); }
        public Object map(Object n, dev.unbound.hooks.Mapper m, int room) { return n; }
        public boolean equal(Object a, Object b, dev.unbound.hooks.Matcher m, int room) { return true; }
        public Object[] parts(int tag, Object n) { return null; }
        public Object make(int tag, Object[] parts) { return null; }
      }
      """;

  private void assertRejected(String generated, String... words)
      throws IOException, ReflectiveOperationException {
    Path source = directory.resolve("Node.java");
    Files.writeString(source, "@dev.unbound.Syntax public record Node() {}\n" + generated);
    String core = Syntax.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    String[] arguments = {"-proc:none", "-nowarn", "-cp", core, source.toString()};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    URL[] path = {directory.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      Object node = loader.loadClass("Node").getConstructor().newInstance();
      assertFails(IllegalStateException.class, () -> Bind.of(X, node), words);
      assertFails(IllegalStateException.class, () -> Terms.freeNames(List.of(node)), words);
      assertFails(IllegalStateException.class, () -> Terms.alphaEquals(node, node), words);
      assertFails(IllegalStateException.class, () -> Terms.subterms(Expr.class, node), words);
    }
  }

  @Test
  void missingCodeShowsHowToAddTheProcessor() throws Exception {
    assertRejected("", "@Syntax type Node", "<annotationProcessorPaths>", "unbound-processor");
  }

  @Test
  void aLaterProcessorIsNamed() throws Exception {
    assertRejected(GENERATED.formatted("\"0.10.0\""), "unbound-processor 0.10.0", "older");
  }

  @Test
  void codeFromAnEarlierProcessorIsRead() throws Exception {
    assertRejected(GENERATED.formatted("\"0.1.0\""), "lacks Node");
  }

  @Test
  void staleCodeIsReported() throws Exception {
    assertRejected(GENERATED.formatted("VERSION"), "out of date", "lacks Node");
  }

  @Test
  void aForeignClassOfThatNameIsReported() throws Exception {
    assertRejected("class Node_Unbound {}", "Node_Unbound is not the class");
  }

  @Test
  void eachClassFindsItsOwnCode() {
    assertEquals(Expr.Lam.class, Shapes.of(lam(X, ONE)).family);
    assertSame(Shapes.codeOf(ONE), Shapes.codeOf(v(X)));
    assertNotSame(Shapes.codeOf(ONE), Shapes.codeOf(tv(A)));
    assertNull(Shapes.codeOf("leaf"));
  }
}

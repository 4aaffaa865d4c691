package dev.unbound.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.palantir.javapoet.JavaFile;
import dev.unbound.Terms;
import dev.unbound.hooks.Derived;
import dev.unbound.processor.UnboundProcessor;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JDK's own tools, with no build system. */
class LaunchersTest {
  private static final String MAIN =
      """
      public class Main {
        @dev.unbound.Syntax record Unit() {}
        public static void main(String[] arguments) {
          System.out.print(dev.unbound.Terms.show(new Unit()));
        }
      }
      """;
  private static final Path CORE = Shipped.locationOf(Terms.class);
  private static final String PROCESSOR =
      path(Shipped.locationOf(UnboundProcessor.class), Shipped.locationOf(JavaFile.class));

  @TempDir Path dir;

  private static String path(Path... entries) {
    return Stream.of(entries).map(Path::toString).collect(joining(File.pathSeparator));
  }

  private static String withCore(String path) {
    return String.join(
        File.pathSeparator, path, path(CORE), path(Shipped.DEPENDENCIES.toArray(Path[]::new)));
  }

  private static String java(Path home, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(home.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }

  private static String java(String... arguments) throws Exception {
    return java(Path.of(System.getProperty("java.home")), arguments);
  }

  private static Build tool(String name, Path out, String... arguments) {
    StringWriter log = new StringWriter();
    PrintWriter printer = new PrintWriter(log);
    int status = ToolProvider.findFirst(name).orElseThrow().run(printer, printer, arguments);
    return new Build(status == 0, log.toString(), out);
  }

  @Test
  void theSourceLauncherIsExplained() throws Exception {
    String output =
        java("-cp", withCore(PROCESSOR), Build.write(dir, "Main.java", MAIN).toString());
    assertTrue(output.contains("(java Main.java) and jshell run no processor"), output);
    assertTrue(
        output.contains(
            "annotationProcessor(\"dev.unbound:unbound-processor:" + Derived.VERSION + "\")"),
        output);
  }

  @Test
  void soIsJshell() {
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(withCore(PROCESSOR));
      shell.eval("@dev.unbound.Syntax record Unit() {}");
      SnippetEvent use = shell.eval("dev.unbound.Terms.freeNames(new Unit())").get(0);
      String message = String.valueOf(use.exception());
      assertTrue(message.contains("jshell run no processor"), message);
    }
  }

  @Test
  void aProcessorOnTheClassPathRunsAsTheErrorSays() throws Exception {
    assumeTrue(Runtime.version().feature() >= 23, "Older compilers run it unasked.");
    String main = Build.write(dir, "Main.java", MAIN).toString();
    tool("javac", dir, "-cp", withCore(PROCESSOR), "-d", dir.toString(), main).assertSilent();
    String output = java("-cp", withCore(dir.toString()), "Main");
    assertTrue(output.contains("-proc:full"), output);
    tool("javac", dir, "-proc:full", "-cp", withCore(PROCESSOR), "-d", dir.toString(), main)
        .assertSucceeded();
    assertEquals("Unit[]", java("-cp", withCore(dir.toString()), "Main"));
  }

  @Test
  void syntaxInACompactSourceFileIsRefused() throws IOException {
    assumeTrue(Runtime.version().feature() >= 25, "Older compilers have no compact source files.");
    Path main = Build.write(dir, "Main.java", "@dev.unbound.Syntax record U() {} void main() {}");
    String[] compile = {
      "-cp", withCore(PROCESSOR), "-proc:full", "-d", dir.toString(), main.toString()
    };
    String log = tool("javac", dir, compile).log();
    assertTrue(log.contains("[PrivateType] U is in an implicitly declared class"), log);
  }

  /** The adapter is used before its syntax, so it can be found only through the index. */
  @Test
  void modulesMayBeCompiledTogetherAndLinked() throws Exception {
    Path sources = dir.resolve("src");
    Build.write(sources, "other/module-info.java", "module other {}");
    Build.write(sources, "demo/module-info.java", "module demo { requires dev.unbound; }");
    String main =
        """
        package demo;
        import dev.unbound.*;
        import java.util.List;
        public class Main {
          record Box(Object content) {}
          @Syntax(adapters = Boxes.class) record Node(Box box) {}
          static class Boxes implements Adapter<Box> {
            public List<?> children(Box box) { return List.of(box.content()); }
            public Box rebuild(Box box, List<?> children) { return new Box(children.get(0)); }
          }
          public static void main(String[] arguments) {
            System.out.print(Terms.freeNames(new Box(Name.of(Node.class, "x"))));
          }
        }
        """;
    Build.write(sources, "demo/demo/Main.java", main);
    Path out = dir.resolve("out");
    String modules = withCore(Files.createDirectories(out).toString());
    String[] compile = {
      "--module-source-path",
      sources.toString(),
      "-m",
      "demo,other",
      "-p",
      modules,
      "--processor-path",
      PROCESSOR,
      "-processor",
      UnboundProcessor.class.getName(),
      "-d",
      out.toString()
    };
    tool("javac", out, compile).assertSilent();
    assertFalse(Files.exists(out.resolve("other/META-INF")));
    assertEquals("[x]", java("-p", modules, "-m", "demo/demo.Main"));

    Path image = dir.resolve("image");
    Build link =
        tool("jlink", image, "-p", modules, "--add-modules", "demo", "--output", image.toString());
    link.assertSucceeded();
    assertEquals("[x]", java(image, "-m", "demo/demo.Main"));
  }
}

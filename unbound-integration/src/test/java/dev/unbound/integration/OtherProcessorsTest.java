package dev.unbound.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.palantir.javapoet.JavaFile;
import dev.unbound.Terms;
import dev.unbound.integration.Build.Tool;
import dev.unbound.processor.UnboundProcessor;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Processor;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other processors on the processor path, before ours and after it, as javac discovers them. */
class OtherProcessorsTest {
  private static final Path LOMBOK = Shipped.locationOf(lombok.Value.class);
  private static final Path OURS = Shipped.locationOf(UnboundProcessor.class);
  private static final String TREE =
      """
      @Syntax sealed interface Tree {
        @Variable record Var(Name<Tree> name, @Opaque Object note) implements Tree {}
      }
      """;

  @TempDir Path dir;

  /** The processors get a loader of their own, or javac would find those of the tests first. */
  private Build compile(String source, Path... processors) throws IOException {
    Path file = Build.write(dir, "Tree.java", "import dev.unbound.*;\n" + source);
    Path out = Files.createDirectories(dir.resolve("out"));
    List<Path> path = new ArrayList<>(List.of(processors));
    path.add(Shipped.locationOf(JavaFile.class));
    List<Path> classPath = new ArrayList<>(List.of(Shipped.locationOf(Terms.class), LOMBOK));
    classPath.addAll(Shipped.DEPENDENCIES);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter log = new StringWriter();
    try (URLClassLoader loader = Shipped.loader(path, ClassLoader.getPlatformClassLoader());
        StandardJavaFileManager files =
            javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(out));
      JavaFileManager withProcessors =
          new ForwardingJavaFileManager<>(files) {
            @Override
            public ClassLoader getClassLoader(Location location) {
              return loader;
            }
          };
      List<String> options = List.of("-Xlint:all", "-Werror", "--processor-path", OURS.toString());
      boolean succeeded =
          javac
              .getTask(log, withProcessors, null, options, null, files.getJavaFileObjects(file))
              .call();
      return new Build(succeeded, log.toString(), out);
    }
  }

  /** A processor that claims what it supports, and notes each type that it is shown. */
  private Path usersProcessor(String annotation, String methods) throws IOException {
    String source =
        """
        import java.util.Set;
        import javax.annotation.processing.*;
        import javax.lang.model.*;
        import javax.lang.model.element.*;

        %s public class Own extends AbstractProcessor {
          public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
          public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            for (TypeElement annotation : annotations) {
              for (Element type : round.getElementsAnnotatedWith(annotation)) {
                processingEnv.getMessager().printMessage(javax.tools.Diagnostic.Kind.NOTE, "saw " + type);
              }
            }
            return true;
          }
          %s
        }
        """
            .formatted(annotation, methods);
    Path file = Build.write(dir, "Own.java", source);
    Path out = dir.resolve("own");
    Build.run(Tool.JAVAC, List.of(file), out, List.of(), "-proc:none").assertSilent();
    Build.write(out, "META-INF/services/" + Processor.class.getName(), "Own");
    return out;
  }

  private void assertBothRun(Path own) throws IOException {
    Build build = compile(TREE, OURS, own).assertSucceeded();
    assertTrue(build.log().contains("saw Tree"), build.log());
    assertTrue(Files.exists(build.out().resolve("Tree_Unbound.class")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dev.unbound.Syntax", "dev.unbound.Variable", "dev.unbound.*"})
  void aLaterProcessorOfOurAnnotationsRunsWithoutAWarning(String supported) throws IOException {
    assertBothRun(usersProcessor("@SupportedAnnotationTypes(\"" + supported + "\")", ""));
  }

  @Test
  void soDoesOneThatNamesThemInAMethod() throws IOException {
    String method =
        "public Set<String> getSupportedAnnotationTypes() { return Set.of(\"dev.unbound.Syntax\"); }";
    assertBothRun(usersProcessor("", method));
  }

  @Test
  void anyOtherProcessorLeavesUsToClaimThem() throws IOException {
    String method =
        "public Set<String> getSupportedAnnotationTypes() { return processingEnv.getOptions().keySet(); }";
    compile(TREE, OURS, usersProcessor("", method), LOMBOK).assertSilent();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLombokValueIsALeaf(boolean lombokFirst) throws Exception {
    String source =
        """
        @Syntax(adapters = Tree.Bags.class) public record Tree(Span span, Lazy lazy, Bag bag) {
          @lombok.Value static class Span { int line; File file; }
          @lombok.Value static class File { String path; }
          @lombok.Value static class Lazy { @lombok.Getter(lazy = true) String text = "text"; }
          static class Bag {}

          @lombok.NoArgsConstructor static class Bags implements Adapter<Bag> {
            Bags(int unused) {}
            public java.util.List<?> children(Bag bag) { return java.util.List.of(); }
            public Bag rebuild(Bag bag, java.util.List<?> children) { return bag; }
          }

          public static Tree sample() {
            return new Tree(new Span(1, new File("a")), new Lazy(), new Bag());
          }
        }
        """;
    Build build = compile(source, lombokFirst ? LOMBOK : OURS, lombokFirst ? OURS : LOMBOK);
    try (URLClassLoader loader = build.assertSilent().loader()) {
      assertEquals(
          Set.of(), Terms.freeNames(loader.loadClass("Tree").getMethod("sample").invoke(null)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@lombok.Value static class Leaf { Name<Tree> name; }",
        "@lombok.Value @lombok.experimental.NonFinal static class Leaf { int line; }",
        "@lombok.Data static class Leaf { int line; }"
      })
  void oneThatCouldHoldANameIsNot(String leaf) throws IOException {
    Build build = compile("@Syntax record Tree(Leaf leaf) {" + leaf + "}", LOMBOK, OURS);
    assertFalse(build.succeeded());
    assertTrue(build.log().contains("[HiddenNames] Tree.leaf"), build.log());
  }
}

package dev.unbound.integration;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static com.google.testing.compile.JavaFileObjects.forSourceString;

import com.google.testing.compile.Compilation;
import dev.unbound.processor.UnboundProcessor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Syntax that mentions types which another processor generates. */
class RoundsTest {
  private static final String HEADER = "package p; import dev.unbound.*; import java.util.*;\n";

  /** Writes the types {@code Late1}, {@code Late2} and so on, one a round. */
  @SupportedAnnotationTypes("*")
  private static final class Generator extends AbstractProcessor {
    private final Deque<String> pending;
    private int written;

    Generator(String... declarations) {
      pending = new ArrayDeque<>(List.of(declarations));
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!pending.isEmpty()) {
        written++;
        try (Writer out =
            processingEnv.getFiler().createSourceFile("p.Late" + written).openWriter()) {
          out.write(HEADER + pending.remove());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  private static Compilation compile(String tree, String... late) {
    return javac()
        .withProcessors(new Generator(late), new UnboundProcessor())
        .withOptions("-Xlint:all", "-Werror")
        .compile(forSourceString("p.Tree", HEADER + tree));
  }

  private static void assertGenerates(Compilation result, String code) {
    assertThat(result).succeededWithoutWarnings();
    assertThat(result).generatedSourceFile("p.Tree_Unbound").contentsAsUtf8String().contains(code);
  }

  @Test
  void componentsWaitForTheirTypes() {
    assertGenerates(
        compile(
            "@Syntax record Tree(Late1 leaf, List<Late2> syntax, @Opaque Late3 opaque) {}",
            "record Late1(int line) {}",
            "@Syntax record Late2(Name<Tree> name) {}",
            "class Late3 {}"),
        "new Case(Tree.class, \"-t-\"");
  }

  @Test
  void aLeafWaitsForItsFields() {
    assertGenerates(
        compile(
            "@Syntax record Tree(Leaf leaf) { record Leaf(Late1 late) {} }", "enum Late1 { A }"),
        "new Case(Tree.class, \"-\"");
  }

  @Test
  void aHierarchyWaitsForItsCases() {
    assertGenerates(
        compile(
            "@Syntax sealed interface Tree permits Late1 {}",
            "@Variable record Late1(Name<Tree> name) implements Tree {}"),
        "new Case(Late1.class, \"v\", Tree.class");
  }

  @Test
  void anAnnotationWaitsForItsAdapters() {
    assertGenerates(
        compile(
            "@Syntax(adapters = Late1.class) record Tree(Box box) { static class Box {} }",
            """
            class Late1 implements Adapter<Tree.Box> {
              public List<?> children(Tree.Box box) { return List.of(); }
              public Tree.Box rebuild(Tree.Box box, List<?> children) { return box; }
            }
            """),
        "new Late1()");
  }

  @Test
  void aLateTypeIsCheckedLikeAnyOther() {
    Compilation result = compile("@Syntax record Tree(Late1 open) {}", "interface Late1 {}");
    assertThat(result).hadErrorCount(1);
    assertThat(result).hadErrorContaining("[HiddenNames] Tree.open holds Late1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Syntax record Tree(List<Typo> items) {}",
        "@Syntax record Tree(Leaf leaf) { record Leaf(Typo typo) {} }",
        "@Syntax(adapters = Typo.class) record Tree() {}"
      })
  void aTypeThatNeverComesIsLeftToTheCompiler(String tree) {
    Compilation result = compile(tree);
    assertThat(result).hadErrorCount(1);
    assertThat(result).hadErrorContaining("cannot find symbol");
  }
}

package dev.unbound.integration;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static com.google.testing.compile.JavaFileObjects.forSourceString;
import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import dev.unbound.hooks.Derived;
import dev.unbound.processor.UnboundProcessor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import org.junit.jupiter.api.Test;

/** The processor behind a wrapped environment, which is how incremental build tools watch it. */
class IsolationTest {
  private final List<String> origins = new ArrayList<>();

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            IsolationTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private Filer watch(Filer filer) {
    return proxy(
        Filer.class,
        (self, method, arguments) -> {
          int last = arguments.length - 1;
          origins.add(arguments[last - 1] + " " + Arrays.toString((Element[]) arguments[last]));
          return method.invoke(filer, arguments);
        });
  }

  private ProcessingEnvironment watch(ProcessingEnvironment real) {
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) ->
            method.getName().equals("getFiler")
                ? watch(real.getFiler())
                : method.invoke(real, arguments));
  }

  private Compilation compile(String source) {
    Processor real = new UnboundProcessor();
    Processor watched =
        proxy(
            Processor.class,
            (self, method, arguments) ->
                method.getName().equals("init")
                    ? method.invoke(real, watch((ProcessingEnvironment) arguments[0]))
                    : method.invoke(real, arguments));
    return javac()
        .withProcessors(watched)
        .withOptions("-Xlint:all", "-Werror")
        .compile(forSourceString("p.File", "package p; import dev.unbound.*;\n" + source));
  }

  @Test
  void eachFileHasOneOriginatingElement() {
    Compilation result =
        compile(
            """
            @Syntax(adapters = File.class) sealed interface A {}
            @Variable record Var(Name<A> name, @Opaque Object note) implements A {}
            @Syntax(adapters = File.class) record B(A a, File.Box box) {}
            class File implements Adapter<File.Box> {
              static class Box {}
              public java.util.List<?> children(Box box) { return java.util.List.of(); }
              public Box rebuild(Box box, java.util.List<?> children) { return box; }
            }
            """);
    assertThat(result).succeededWithoutWarnings();
    String index = Derived.ADAPTER_INDEX + "p.File$Box";
    assertEquals(List.of("p.A_Unbound [p.A]", index + " [p.A]", "p.B_Unbound [p.B]"), origins);
    assertThat(result)
        .generatedFile(CLASS_OUTPUT, index)
        .contentsAsUtf8String()
        .isEqualTo("p.A_Unbound");
  }

  @Test
  void aRecordsOwnEqualsIsStillFound() {
    Compilation result =
        compile(
            """
            @Syntax record A() { public boolean equals(Object o) { return true; } }
            @Syntax record B() { @Override public final int hashCode() { return 1; } }
            @Syntax record C() { public boolean equals(C overload) { return true; } }
            """);
    assertEquals(
        List.of(2L, 3L),
        result.errors().stream()
            .filter(error -> error.getMessage(null).startsWith("[CustomEquality]"))
            .map(error -> error.getLineNumber())
            .toList());
  }
}

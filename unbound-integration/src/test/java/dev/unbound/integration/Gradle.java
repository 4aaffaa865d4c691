package dev.unbound.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.unbound.Terms;
import dev.unbound.processor.UnboundProcessor;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.FileObject;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Not Gradle, but its rules for an isolating processor: the environment is wrapped, each generated
 * file has one origin and goes when that does, and only changed files are compiled again.
 */
final class Gradle {
  private final Path sources;
  private final Path out;

  /** By each generated file, the type that it came from. */
  private final Map<Path, String> origins = new TreeMap<>();

  Gradle(Path dir) throws IOException {
    sources = dir.resolve("src");
    out = Files.createDirectories(dir.resolve("out"));
  }

  static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(Gradle.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  static Object call(Method method, Object target, Object... arguments) throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  /** The processor, which will see its environment through a wrapper. */
  static Processor processor(UnaryOperator<ProcessingEnvironment> wrap) {
    Processor real = new UnboundProcessor();
    return proxy(
        Processor.class,
        (self, method, arguments) ->
            method.getName().equals("init")
                ? call(method, real, wrap.apply((ProcessingEnvironment) arguments[0]))
                : call(method, real, arguments));
  }

  /** Like Gradle's own, it keeps the real environment in a private field. */
  record Environment(ProcessingEnvironment delegate, Filer getFiler)
      implements ProcessingEnvironment {
    @Override
    public Map<String, String> getOptions() {
      return delegate.getOptions();
    }

    @Override
    public Messager getMessager() {
      return delegate.getMessager();
    }

    @Override
    public Elements getElementUtils() {
      return delegate.getElementUtils();
    }

    @Override
    public Types getTypeUtils() {
      return delegate.getTypeUtils();
    }

    @Override
    public SourceVersion getSourceVersion() {
      return delegate.getSourceVersion();
    }

    @Override
    public Locale getLocale() {
      return delegate.getLocale();
    }
  }

  private Filer watch(Filer filer) {
    return proxy(
        Filer.class,
        (self, method, arguments) -> {
          FileObject file = (FileObject) call(method, filer, arguments);
          if (arguments[arguments.length - 1] instanceof Element[] from) {
            assertEquals(1, from.length, file::getName);
            assertNull(origins.put(Path.of(file.toUri()), from[0].toString()), file::getName);
          } else {
            assertEquals(StandardLocation.CLASS_OUTPUT, arguments[0]);
          }
          return file;
        });
  }

  /** Compiles just these top-level types of the package p, given by name and source in turn. */
  Build compile(String... namesAndSources) throws IOException {
    List<Path> changed = new ArrayList<>();
    for (int i = 0; i < namesAndSources.length; i += 2) {
      delete(namesAndSources[i]);
      String text =
          "package p; import dev.unbound.*; import java.util.*;\n" + namesAndSources[i + 1];
      changed.add(Build.write(sources, "p/" + namesAndSources[i] + ".java", text));
    }
    return run(changed, List.of());
  }

  /** Generates a type's files again from its class file, as when only they are out of date. */
  Build reprocess(String name) throws IOException {
    deleteGenerated(name);
    return run(List.of(), List.of("p." + name));
  }

  private Build run(List<Path> changed, List<String> classes) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter log = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      List<Path> classPath = new ArrayList<>(List.of(out, Shipped.locationOf(Terms.class)));
      classPath.addAll(Shipped.DEPENDENCIES);
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(out));
      JavaCompiler.CompilationTask task =
          javac.getTask(
              log, files, null, null, classes, files.getJavaFileObjectsFromPaths(changed));
      task.setProcessors(List.of(processor(real -> new Environment(real, watch(real.getFiler())))));
      return new Build(task.call(), log.toString(), out);
    }
  }

  /** The files that were generated from a type, relative to the output. */
  List<String> generatedFrom(String name) {
    return origins.entrySet().stream()
        .filter(entry -> entry.getValue().equals("p." + name))
        .map(entry -> out.toUri().relativize(entry.getKey().toUri()).getPath())
        .toList();
  }

  void delete(String name) throws IOException {
    deleteGenerated(name);
    deleteClasses(name);
  }

  private void deleteGenerated(String name) throws IOException {
    for (String file : generatedFrom(name)) {
      origins.remove(out.resolve(file));
      Files.delete(out.resolve(file));
    }
    deleteClasses(name + "_Unbound");
  }

  private void deleteClasses(String name) throws IOException {
    for (Path file : Build.files(out, ".class")) {
      if (file.getFileName().toString().matches(name + "(\\$.*)?\\.class")) {
        Files.delete(file);
      }
    }
  }
}

package dev.unbound.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.processor.UnboundProcessor;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Test;

/** One run of a compiler's command line, with its classes and generated sources in {@code out}. */
record Build(boolean succeeded, String log, Path out) {
  enum Tool {
    JAVAC,
    ECJ
  }

  /** Compiles with the processor, unless {@code -proc:none} is among the options. */
  static Build run(Tool tool, List<Path> sources, Path out, List<Path> classPath, String... options)
      throws IOException {
    Files.createDirectories(out);
    // This module's own classes are left out: some of the sources are compiled a second time.
    Path own = Path.of("target").toAbsolutePath();
    String path =
        Stream.concat(
                classPath.stream(),
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .map(Path::of)
                    .filter(entry -> Files.exists(entry) && !entry.startsWith(own)))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-d", out.toString(), "-s", out.toString(), "-cp", path));
    arguments.addAll(List.of("-encoding", "UTF-8"));
    if (!arguments.contains("-proc:none")) {
      arguments.addAll(List.of("-processor", UnboundProcessor.class.getName()));
    }
    arguments.addAll(
        tool == Tool.JAVAC
            ? List.of("--release", "17", "-Xlint:all,-processing", "-Werror")
            : List.of("-17"));
    sources.forEach(source -> arguments.add(source.toString()));
    String[] line = arguments.toArray(String[]::new);
    StringWriter log = new StringWriter();
    PrintWriter printer = new PrintWriter(log);
    boolean succeeded =
        tool == Tool.JAVAC
            ? ToolProvider.findFirst("javac").orElseThrow().run(printer, printer, line) == 0
            : BatchCompiler.compile(line, printer, printer, null);
    return new Build(succeeded, log.toString(), out);
  }

  /** Writes one source file under {@code dir}, and compiles it with javac. */
  static Build of(Path dir, String file, String source, String... options) throws IOException {
    return run(
        Tool.JAVAC, List.of(write(dir, file, source)), dir.resolve("out"), List.of(), options);
  }

  static Path write(Path dir, String file, String text) throws IOException {
    Files.createDirectories(dir.resolve(file).getParent());
    return Files.writeString(dir.resolve(file), text);
  }

  static List<Path> files(Path dir, String suffix) throws IOException {
    try (Stream<Path> all = Files.walk(dir)) {
      return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }

  Build assertSucceeded() {
    assertTrue(succeeded, log);
    return this;
  }

  Build assertSilent() {
    assertEquals("", log);
    return assertSucceeded();
  }

  /** Prefers this build's classes to any of the same name that Maven compiled. */
  URLClassLoader loader() throws IOException {
    return new URLClassLoader(new URL[] {out.toUri().toURL()}, Build.class.getClassLoader()) {
      @Override
      protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (findResource(name.replace('.', '/') + ".class") == null) {
          return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
          Class<?> loaded = findLoadedClass(name);
          return loaded != null ? loaded : findClass(name);
        }
      }
    };
  }

  /** Runs the {@code @Test} methods of a class that this build compiled. */
  void runTests(String className) throws Throwable {
    try (URLClassLoader loader = loader()) {
      var constructor = loader.loadClass(className).getDeclaredConstructor();
      constructor.setAccessible(true);
      List<Method> tests =
          Stream.of(constructor.getDeclaringClass().getDeclaredMethods())
              .filter(method -> method.isAnnotationPresent(Test.class))
              .toList();
      assertTrue(!tests.isEmpty(), className + " has no tests");
      for (Method test : tests) {
        test.setAccessible(true);
        test.invoke(constructor.newInstance());
      }
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}

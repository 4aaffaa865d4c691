package dev.unbound.compatibility;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.processor.UnboundProcessor;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** One run of javac on a version of the library, with classes and generated code in {@code out}. */
record Compilation(boolean succeeded, String log, Path out) {
  /** The source files of one of this module's programs, such as {@code client}. */
  static List<Path> sourcesOf(String program) throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of("src/test/java/dev/unbound/compatibility", program))) {
      return files.sorted().toList();
    }
  }

  static Compilation run(Jars jars, List<Path> sources, Path out, Path... libraries)
      throws IOException, ReflectiveOperationException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter log = new StringWriter();
    // On a processor path, javac would prefer the current processor, which the tests have loaded.
    try (URLClassLoader loader = jars.loader(jars.processor());
        StandardJavaFileManager files =
            javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      files.setLocationFromPaths(
          StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(out)));
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, jars.classPath(libraries));
      List<String> options = List.of("--release", "17");
      JavaCompiler.CompilationTask task =
          javac.getTask(
              log, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      Class<?> processor = loader.loadClass(UnboundProcessor.class.getName());
      task.setProcessors(List.of((Processor) processor.getConstructor().newInstance()));
      return new Compilation(task.call(), log.toString(), out);
    }
  }

  Path classes() {
    assertTrue(succeeded, log);
    return out;
  }
}

package dev.unbound.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.internal.InternalFutureFailureAccess;
import dev.unbound.Terms;
import dev.unbound.integration.Build.Tool;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * The program in {@code resources/shipped}, as jars.
 *
 * @param shared a container that knows nothing of the library
 * @param syntax syntax with an adapter for that container
 * @param app {@code app.Main}, which runs the checks that its arguments name
 * @param core the library
 */
record Shipped(Path shared, Path syntax, Path app, Path core) {
  /** Every check. The first comes before any syntax is used, so it needs the index of adapters. */
  static final List<String> CHECKS = List.of("crate", "terms", "leaves", "hashes", "show", "keys");

  /** What the core needs. */
  static final List<Path> DEPENDENCIES =
      List.of(
          locationOf(ImmutableList.class),
          locationOf(InternalFutureFailureAccess.class),
          locationOf(Nullable.class));

  static Shipped build(Path dir) throws IOException {
    Path shared = compile("shared", dir);
    Path syntax = compile("syntax", dir, shared);
    Path core = locationOf(Terms.class);
    return new Shipped(
        shared,
        syntax,
        compile("app", dir, shared, syntax),
        Files.isDirectory(core) ? jar(core, dir.resolve("core.jar")) : core);
  }

  private static Path compile(String name, Path dir, Path... classPath) throws IOException {
    List<Path> sources = Build.files(Path.of("src/test/resources/shipped", name), ".java");
    Build build = Build.run(Tool.JAVAC, sources, dir.resolve(name), List.of(classPath));
    return jar(build.assertSilent().out(), dir.resolve(name + ".jar"));
  }

  static Path jar(Path classes, Path jar) {
    String[] arguments = {"cf", jar.toString(), "-C", classes.toString(), "."};
    assertEquals(
        0, ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments));
    return jar;
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  List<Path> jars() {
    return List.of(app, syntax, shared, core);
  }

  /** A loader that sees the JDK, the core's dependencies and these. */
  static URLClassLoader isolated(List<Path> path) throws IOException {
    List<Path> all = new ArrayList<>(path);
    all.addAll(DEPENDENCIES);
    return loader(all, ClassLoader.getPlatformClassLoader());
  }

  static URLClassLoader loader(List<Path> path, ClassLoader parent) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : path) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }

  /** Runs a whole program that holds its own copy of the core. */
  static void run(Path program, List<String> checks) throws Throwable {
    try (URLClassLoader loader = isolated(List.of(program))) {
      run(loader, checks);
    }
  }

  static void run(ClassLoader loader, List<String> checks) throws Throwable {
    try {
      loader
          .loadClass("app.Main")
          .getMethod("main", String[].class)
          .invoke(null, (Object) checks.toArray(String[]::new));
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}

package dev.unbound.compatibility;

import dev.unbound.Terms;
import dev.unbound.jqwik.SyntaxArbitraries;
import dev.unbound.processor.UnboundProcessor;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One version of the library. Before {@code package}, the current one's jars are directories. */
record Jars(String version, Path core, Path processor, Path kit) {
  static final Jars CURRENT =
      new Jars(
          System.getProperty("unbound.version"),
          homeOf(Terms.class),
          homeOf(UnboundProcessor.class),
          homeOf(SyntaxArbitraries.class));

  /** Guava, jqwik, JUnit and so on: the test class path without this project. */
  static final List<Path> THIRD_PARTY =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(Path::of)
          .filter(Files::isRegularFile)
          .filter(entry -> !CURRENT.all().contains(entry))
          .toList();

  List<Path> all() {
    return List.of(core, processor, kit);
  }

  Jars withCore(Path other) {
    return new Jars(version, other, processor, kit);
  }

  /** The class path of a program whose own classes are given. */
  List<Path> classPath(Path... classes) {
    return Stream.of(List.of(classes), List.of(core, kit), THIRD_PARTY)
        .flatMap(List::stream)
        .toList();
  }

  /** Loads a program on these jars. It shares only the JDK with the tests. */
  URLClassLoader loader(Path... classes) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath(classes)) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  static Path homeOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}

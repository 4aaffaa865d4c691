package dev.unbound.internal.shape;

import static dev.unbound.hooks.Derived.ADAPTED_CLASSES;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.MapMaker;
import dev.unbound.hooks.Derived;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ResolvedModule;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the resources that say which generated class adapts what.
 *
 * <p>An incremental build needs a resource of its own for each generated class, so the names are
 * not known here, and a directory is listed. Where a loader cannot do that, an adapter is found
 * only once the syntax that lists it is used. Relocating a package leaves the resources as they
 * were, so classes are matched without their packages.
 */
final class AdapterIndex {
  private static final String SUFFIX = "_Unbound";

  /** It holds only text, so that it keeps no loader. */
  private record Entry(List<String> generated, List<String> adaptedSimpleNames) {}

  private static final Map<ClassLoader, List<Entry>> ENTRIES = new MapMaker().weakKeys().makeMap();

  private AdapterIndex() {}

  /** The binary names of the generated classes that may have an adapter for just this class. */
  static List<String> candidates(Class<?> adapted, ClassLoader loader) {
    try {
      List<Entry> entries = ENTRIES.get(loader);
      if (entries == null) {
        entries = read(loader);
        ENTRIES.put(loader, entries);
      }
      List<String> found =
          new ArrayList<>(lines(loader.getResource(Derived.ADAPTER_INDEX + adapted.getName())));
      entries.stream()
          .filter(entry -> entry.adaptedSimpleNames.contains(withoutPackage(adapted.getName())))
          .forEach(entry -> found.addAll(entry.generated));
      return found;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the index of adapters in META-INF/unbound.", e);
    }
  }

  private static List<Entry> read(ClassLoader loader) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (URL directory : Collections.list(loader.getResources(ADAPTED_CLASSES))) {
      if (connect(directory) instanceof JarURLConnection jar) {
        readJar(jar, loader, entries);
      } else {
        for (String name : namesIn(directory)) {
          entries.add(entry(name, List.of(name), loader));
        }
      }
    }
    for (String name : namesInLinkedModules()) {
      entries.add(entry(name, List.of(name), loader));
    }
    return entries;
  }

  private static Entry entry(String name, List<String> generated, ClassLoader loader)
      throws IOException {
    List<String> adapted = lines(loader.getResource(ADAPTED_CLASSES + name));
    return new Entry(generated, adapted.stream().map(AdapterIndex::withoutPackage).toList());
  }

  private static void readJar(JarURLConnection connection, ClassLoader loader, List<Entry> entries)
      throws IOException {
    String directory = connection.getEntryName();
    // In a web archive, the classes are not at the top.
    String top = directory.substring(0, Math.max(0, directory.lastIndexOf("META-INF/")));
    List<String> files;
    try (JarFile jar = connection.getJarFile()) {
      files =
          jar.stream()
              .map(JarEntry::getName)
              .filter(file -> file.startsWith(top) && file.contains(SUFFIX))
              .map(file -> file.substring(top.length()))
              .toList();
    }
    List<String> classes =
        files.stream()
            .filter(file -> file.endsWith(".class"))
            .map(file -> file.substring(0, file.length() - ".class".length()).replace('/', '.'))
            .toList();
    for (String file : files) {
      if (file.startsWith(ADAPTED_CLASSES)) {
        String name = file.substring(ADAPTED_CLASSES.length());
        List<String> moved =
            classes.stream().filter(c -> withoutPackage(c).equals(withoutPackage(name))).toList();
        entries.add(entry(name, moved.contains(name) ? List.of(name) : moved, loader));
      }
    }
  }

  private static List<String> namesIn(URL directory) throws IOException {
    try {
      if (directory.getProtocol().equals("file")) {
        return namesIn(Path.of(directory.toURI()));
      }
    } catch (URISyntaxException | IllegalArgumentException e) {
      // Some loaders do not escape their URLs, which can still be read.
    }
    try {
      // A directory of files, or of a native image's resources, reads as a list of names.
      return lines(directory).stream().filter(name -> name.endsWith(SUFFIX)).toList();
    } catch (IOException unlistable) {
      return List.of();
    }
  }

  private static List<String> namesIn(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(SUFFIX))
          .sorted()
          .toList();
    }
  }

  /** A loader finds no directory in an image that jlink made. */
  private static List<String> namesInLinkedModules() throws IOException {
    List<String> names = new ArrayList<>();
    if (Derived.class.getModule().isNamed() && !Fields.inNativeImage()) {
      for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
        URI location = module.reference().location().orElse(null);
        if (location != null
            && "jrt".equals(location.getScheme())
            && !module.name().startsWith("java.")
            && !module.name().startsWith("jdk.")) {
          names.addAll(namesIn(Path.of(location).resolve(ADAPTED_CLASSES)));
        }
      }
    }
    return names;
  }

  private static List<String> lines(@Nullable URL resource) throws IOException {
    if (resource == null) {
      return List.of();
    }
    try (InputStream in = connect(resource).getInputStream()) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty())
          .toList();
    }
  }

  /** A cached jar would stay open after its loader is closed, and be stale after a reload. */
  private static URLConnection connect(URL resource) throws IOException {
    URLConnection connection = resource.openConnection();
    connection.setUseCaches(false);
    return connection;
  }

  private static String withoutPackage(String binaryName) {
    return binaryName.substring(binaryName.lastIndexOf('.') + 1);
  }
}

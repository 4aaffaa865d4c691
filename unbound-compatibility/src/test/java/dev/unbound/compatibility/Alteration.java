package dev.unbound.compatibility;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Changes to the source of the first release's core, which show what a check notices. */
final class Alteration {
  private record Edit(String file, String from, String to) {}

  private final List<Edit> edits = new ArrayList<>();

  /** Replaces text in a class of {@code dev.unbound}, such as {@code hooks/Mapper}. */
  Alteration in(String type, String from, String to) {
    edits.add(new Edit("dev/unbound/" + type + ".java", from, to));
    return this;
  }

  /** The first release, with an altered copy of its core that is made under a directory. */
  Jars build(Path directory) throws IOException, ReflectiveOperationException {
    Release release = Release.first();
    Jars jars = release.jars();
    List<Path> sources = new ArrayList<>();
    for (Edit edit : edits) {
      Path file = directory.resolve("sources").resolve(edit.file());
      String text = Files.exists(file) ? Files.readString(file) : release.coreSource(edit.file());
      assertTrue(text.contains(edit.from()), edit::toString);
      Files.createDirectories(file.getParent());
      sources.add(Files.writeString(file, text.replace(edit.from(), edit.to())));
    }
    Path classes = Compilation.run(jars, sources, directory.resolve("classes")).classes();
    Path core = Files.copy(jars.core(), directory.resolve("core.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(core);
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path entry = jar.getPath(classes.relativize(file).toString());
        Files.copy(file, entry, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return jars.withCore(core);
  }
}

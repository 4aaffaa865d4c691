package dev.unbound.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The git history of the project at {@code root}, as read by the command {@code program}. */
record History(Path root, String program) {
  /**
   * Why the commit cannot be had here, or empty if it can.
   *
   * @throws IllegalStateException if the history is whole and lacks it: a mistyped id must not turn
   *     the checks off
   */
  Optional<String> obstacleTo(String commit) {
    if (!Files.exists(root.resolve(".git"))) {
      return Optional.of("these sources are not a git checkout");
    }
    Command shallow = git("rev-parse", "--is-shallow-repository");
    if (!shallow.succeeded()) {
      return Optional.of("git cannot read the history: " + shallow.output());
    }
    if (git("cat-file", "-e", commit + "^{commit}").succeeded()) {
      return Optional.empty();
    }
    if (shallow.output().endsWith("true")) {
      return Optional.of("this shallow clone lacks " + commit + "; run git fetch --unshallow");
    }
    throw new IllegalStateException(
        "The history has no commit " + commit + ". Correct its line in releases.txt.");
  }

  /** Writes the files of a commit under a directory, and leaves the repository as it is. */
  void export(String commit, Path directory) throws IOException {
    Path archive = Files.createDirectories(directory).resolve("sources.zip").toAbsolutePath();
    git("archive", "--format=zip", "--output=" + archive, commit).outputOrThrow();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          Path file = directory.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.write(file, zip.readAllBytes());
        }
      }
    }
    Files.delete(archive);
  }

  Command git(String... arguments) {
    List<String> line = Stream.concat(Stream.of(program), Stream.of(arguments)).toList();
    return Command.run(root, line);
  }
}

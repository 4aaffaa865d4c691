package dev.unbound.compatibility;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of {@code releases.txt}. */
record Release(String version, String commit) {
  private static final Pattern LINE = Pattern.compile("(\\S+) +([0-9a-f]{40})");
  private static final History HISTORY = new History(Path.of(".."), "git");

  static List<Release> all() throws IOException {
    return Files.readAllLines(Path.of("releases.txt")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(Release::parse)
        .toList();
  }

  /** Its sources never change, so tests can alter copies of them by their text. */
  static Release first() throws IOException {
    return all().get(0);
  }

  private static Release parse(String line) {
    Matcher fields = LINE.matcher(line.strip());
    if (!fields.matches()) {
      throw new IllegalStateException("Expected a version and a full commit id, but got: " + line);
    }
    return new Release(fields.group(1), fields.group(2));
  }

  /** Builds the release unless that has been done. With no history, skips the calling test. */
  Jars jars() throws IOException {
    Path built = directory().resolve("built");
    if (!Files.exists(built)) {
      Optional<String> obstacle = HISTORY.obstacleTo(commit);
      if (obstacle.isPresent()) {
        String message = "Skipping a check against " + version + ": " + obstacle.get();
        System.err.println(message);
        abort(message);
      }
      HISTORY.export(commit, directory());
      Command.run(directory(), maven()).outputOrThrow();
    }
    Jars jars = new Jars(version, jar("core"), jar("processor"), jar("jqwik"));
    Files.writeString(built, commit);
    return jars;
  }

  /** A source file of the core, such as {@code dev/unbound/Name.java}, after {@link #jars}. */
  String coreSource(String file) throws IOException {
    return Files.readString(directory().resolve("unbound-core/src/main/java").resolve(file));
  }

  private Path directory() {
    return Path.of("target", "releases", commit).toAbsolutePath();
  }

  private Path jar(String module) {
    Path jar =
        directory().resolve("unbound-%1$s/target/unbound-%1$s-%2$s.jar".formatted(module, version));
    if (!Files.exists(jar)) {
      throw new IllegalStateException(
          "The build made no " + jar + ". Correct the version in releases.txt.");
    }
    return jar;
  }

  /** Stops at {@code package}, so nothing is installed. */
  private static List<String> maven() {
    String script = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    List<String> line = new ArrayList<>();
    line.add(setting("home").map(home -> Path.of(home, "bin", script).toString()).orElse(script));
    line.addAll(List.of("--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip"));
    // A JDK that came after the release may have new warnings.
    line.add("-Dmaven.compiler.failOnWarning=false");
    setting("repository").ifPresent(path -> line.add("-Dmaven.repo.local=" + path));
    setting("network").filter("offline=true"::equals).ifPresent(yes -> line.add("--offline"));
    for (String option : List.of("settings", "global-settings")) {
      setting(option)
          .filter(path -> Files.isRegularFile(Path.of(path)))
          .ifPresent(path -> line.addAll(List.of("--" + option, path)));
    }
    line.addAll(List.of("--projects", "unbound-jqwik", "--also-make", "package"));
    return line;
  }

  private static Optional<String> setting(String name) {
    return Optional.ofNullable(System.getProperty("unbound.maven." + name));
  }

  @Override
  public String toString() {
    return version;
  }
}

package dev.unbound.compatibility;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** One finished run of another program, with all that it printed. */
record Command(List<String> line, int status, String output) {
  /** The status of a program that could not be started, as a shell gives it. */
  private static final int NOT_FOUND = 127;

  static Command run(Path directory, List<String> line) {
    ProcessBuilder builder =
        new ProcessBuilder(line).directory(directory.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // A git hook sets these, and they would take precedence over the directory.
    builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      return new Command(line, NOT_FOUND, e.getMessage());
    }
    try {
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Command(line, process.waitFor(), output.strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while running " + line, e);
    } finally {
      process.destroy();
    }
  }

  boolean succeeded() {
    return status == 0;
  }

  String outputOrThrow() {
    if (!succeeded()) {
      throw new IllegalStateException(String.join(" ", line) + " failed:\n" + output);
    }
    return output;
  }
}

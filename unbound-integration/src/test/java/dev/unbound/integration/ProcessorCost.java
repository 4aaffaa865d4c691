package dev.unbound.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Measures what the processor adds to compiling 300 cases, generated code included. Each run is a
 * cold javac. From the top directory:
 *
 * <pre>
 * mvn -q -Dquick -DskipTests -pl unbound-integration -am package &amp;&amp;
 *   java -cp unbound-integration/target/test-classes dev.unbound.integration.ProcessorCost
 * </pre>
 */
public final class ProcessorCost {
  private static final int RUNS = 7;

  private ProcessorCost() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path dir = Files.createTempDirectory(Path.of("unbound-integration/target"), "cost");
    Path source = Files.writeString(dir.resolve("Big.java"), LargeHierarchy.source(300));
    double[] without = new double[RUNS];
    double[] with = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      without[i] = seconds(source, dir.resolve("without" + i), "-proc:none");
      with[i] = seconds(source, dir.resolve("with" + i), "-processorpath", processorJar());
    }
    Arrays.sort(without);
    Arrays.sort(with);
    System.out.printf(
        "Medians of %d runs: %.2f s without the processor, %.2f s with it. It adds %.2f s.%n",
        RUNS, without[RUNS / 2], with[RUNS / 2], with[RUNS / 2] - without[RUNS / 2]);
  }

  private static String processorJar() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("unbound-processor/target"))) {
      return files
          .filter(file -> file.getFileName().toString().matches("unbound-processor-[\\d.]+jar"))
          .findFirst()
          .orElseThrow()
          .toString();
    }
  }

  private static double seconds(Path source, Path out, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", "unbound-core/target/classes", "-d", out.toString()));
    command.add(source.toString());
    long start = System.nanoTime();
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("Failed: " + command);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}

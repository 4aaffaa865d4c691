package dev.unbound.benchmarks;

import dev.unbound.benchmarks.lambda.Workloads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks, with any of JMH's arguments; then prints the tables and draws the chart. */
public final class Main {
  private static final Path CHART = Path.of("unbound-benchmarks", "target", "binder-depth.svg");

  private Main() {}

  public static void main(String[] arguments)
      throws CommandLineOptionException, IOException, RunnerException {
    CommandLineOptions given = new CommandLineOptions(arguments);
    ChainedOptionsBuilder options = new OptionsBuilder().parent(given).shouldFailOnError(true);
    List<String> workloads = new ArrayList<>(Workloads.GENERATED);
    if (Files.isDirectory(Workloads.corpus())) {
      workloads.addAll(0, Workloads.CORPUS);
      options.jvmArgsPrepend("-Dcorpus=" + Workloads.corpus());
    } else {
      System.out.println("No corpus at " + Workloads.corpus() + ": using generated terms only.");
    }
    if (!given.getParameter("workload").hasValue()) {
      options.param("workload", workloads.toArray(new String[0]));
    }
    Scores scores = Scores.of(new Runner(options.build()).run());
    System.out.println(Report.of(scores, workloads));
    Files.createDirectories(CHART.getParent());
    System.out.println("Chart: " + Files.writeString(CHART, Chart.of(scores)));
  }
}

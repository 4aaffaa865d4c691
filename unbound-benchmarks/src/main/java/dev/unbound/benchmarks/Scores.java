package dev.unbound.benchmarks;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;

/** The median microseconds of each benchmark in one run, by a key like "Scaling.chain 1000". */
record Scores(Map<String, Double> medians) {
  static Scores of(Collection<RunResult> results) {
    Map<String, Double> medians = new HashMap<>();
    for (RunResult result : results) {
      BenchmarkParams params = result.getParams();
      String name = params.getBenchmark().substring(Scores.class.getPackageName().length() + 1);
      String key =
          Stream.concat(Stream.of(name), params.getParamsKeys().stream().map(params::getParam))
              .collect(Collectors.joining(" "));
      medians.put(key, result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    return new Scores(medians);
  }

  /** Not a number if the benchmark was not run. */
  double get(Object... key) {
    return medians.getOrDefault(
        Stream.of(key).map(String::valueOf).collect(Collectors.joining(" ")), Double.NaN);
  }
}

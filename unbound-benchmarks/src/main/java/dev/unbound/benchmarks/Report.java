package dev.unbound.benchmarks;

import dev.unbound.benchmarks.Passes.Version;
import dev.unbound.benchmarks.passes.Growth;
import dev.unbound.benchmarks.passes.Pass;
import dev.unbound.benchmarks.passes.Shape;
import dev.unbound.examples.ml.Generator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The tables of docs/performance.md, from the scores of one run. */
final class Report {
  private final StringBuilder out = new StringBuilder();
  private final Scores scores;

  private Report(Scores scores) {
    this.scores = scores;
  }

  static String of(Scores scores, List<String> workloads) {
    Report report = new Report(scores);
    report.normalising(workloads);
    report.scaling();
    report.traversing();
    report.beside();
    report.threshold();
    report.optimising();
    report.passes();
    report.growth();
    report.inference();
    report.memory(workloads);
    return report.out + StoreReport.of(scores);
  }

  private void normalising(List<String> workloads) {
    header(
        "Workload",
        "`instantiate`",
        "Over the machine",
        "De Bruijn",
        "Named",
        "Eager locally nameless",
        "`unbind`, `subst`");
    for (String workload : workloads) {
      double ours = scores.get("Normalise.instantiate", workload);
      List<String> cells =
          new ArrayList<>(
              List.of(time(ours), times(ours / scores.get("Normalise.machine", workload))));
      for (String other : List.of("deBruijn", "named", "locallyNameless", "unbindThenSubst")) {
        cells.add(times(scores.get("Normalise." + other, workload) / ours));
      }
      row("`" + workload + "`", cells.toArray(new String[0]));
    }
  }

  private void scaling() {
    header("Work", "n = 1,000", "10,000", "100,000", "First step", "Second step");
    for (String work :
        List.of(
            "Scaling.chain",
            "Scaling.telescope",
            "Scaling.pattern",
            "Scaling.print",
            "EagerScaling.chain")) {
      double small = scores.get(work, 1_000);
      double medium = scores.get(work, 10_000);
      double large = scores.get(work, 100_000);
      row(
          "`" + work + "`",
          time(small),
          time(medium),
          time(large),
          times(medium / small),
          times(large / medium));
    }
  }

  private void traversing() {
    header("Operation", "By hand", "Library", "Ratio");
    for (String work : List.of("equal", "freeNames", "subst")) {
      comparison(
          "`" + work + "`",
          scores.get("Traverse." + work + "ByHand"),
          scores.get("Traverse." + work));
    }
  }

  private void beside() {
    header("Beside a closed binder", "Of 100 binders", "Of 100,000", "Ratio");
    for (String work : List.of("subst", "instantiate")) {
      comparison(
          "`" + work + "`",
          scores.get("Beside." + work, 100),
          scores.get("Beside." + work, 100_000));
    }
  }

  private void threshold() {
    header("`subst` in a wide term", "At the root", "At this depth", "Ratio");
    for (int depth : List.of(115, 118, 1_000)) {
      comparison(
          "Depth " + depth, scores.get("Threshold.subst", 0), scores.get("Threshold.subst", depth));
    }
  }

  private void optimising() {
    header("ML passes", "2,000 bindings", "20,000", "Ratio");
    for (Generator.Shape shape : Generator.Shape.values()) {
      comparison(
          "`" + shape + "`",
          scores.get("Optimise.passes", shape, 2_000),
          scores.get("Optimise.passes", shape, 20_000));
    }
  }

  private void inference() {
    header("Unification", "n = 2,000", "20,000", "Ratio");
    for (String work : List.of("unifier", "cells", "exponential")) {
      comparison(
          "`" + work + "`",
          scores.get("Infer." + work, 2_000),
          scores.get("Infer." + work, 20_000));
    }
    row("`unifier` over `cells`", overCells(2_000), overCells(20_000), "");
  }

  private String overCells(int size) {
    return times(scores.get("Infer.unifier", size) / scores.get("Infer.cells", size));
  }

  private void passes() {
    DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();
    byPassAndShape(
        "Pass, " + Passes.SIZE + " bindings",
        "Over by hand",
        (pass, shape) -> {
          double ours = scores.get("Passes.run", pass, shape, Version.LIBRARY);
          double ratio = ours / scores.get("Passes.run", pass, shape, Version.BY_HAND);
          if (!Double.isNaN(ratio) && pass != Pass.USED_ONCE) {
            logarithms.accept(Math.log(ratio));
          }
          return Stream.of(time(ours), times(ratio));
        });
    if (logarithms.getCount() > 0) {
      String mean = times(Math.exp(logarithms.getAverage()));
      out.append("\nGeometric mean of the ratios, without USED_ONCE: ").append(mean).append('\n');
    }
  }

  private void growth() {
    byPassAndShape(
        "Allocation, 20,000 bindings",
        "Over 2,000",
        (pass, shape) -> {
          Growth growth = Growth.of(pass, shape, 2_000);
          return Stream.of(number(growth.large() / 1e6) + " MB", times(growth.ratio()));
        });
  }

  /** A row for each pass, with a figure and a ratio for each shape that it was run on. */
  private void byPassAndShape(
      String title, String ratio, BiFunction<Pass, Shape, Stream<String>> cells) {
    header(
        title,
        Stream.of(Shape.values())
            .flatMap(shape -> Stream.of("`" + shape + "`", ratio))
            .toArray(String[]::new));
    for (Pass pass : Pass.values()) {
      row(
          "`" + pass + "`",
          Stream.of(Shape.values())
              .flatMap(
                  shape ->
                      Double.isNaN(scores.get("Passes.run", pass, shape, Version.LIBRARY))
                          ? Stream.of("", "")
                          : cells.apply(pass, shape))
              .toArray(String[]::new));
    }
  }

  private void memory(List<String> workloads) {
    header("Memory", "De Bruijn", "Settled", "Ratio");
    for (String workload : workloads) {
      Footprint bytes = Footprint.of(workload);
      row(
          "`" + workload + "`",
          number(bytes.deBruijn() / 1e3) + " kB",
          number(bytes.settled() / 1e3) + " kB",
          times((double) bytes.settled() / bytes.deBruijn()));
    }
  }

  private void comparison(String label, double base, double other) {
    row(label, time(base), time(other), times(other / base));
  }

  private void header(String first, String... rest) {
    out.append('\n');
    row(first, rest);
    out.append("|---").append("|--:".repeat(rest.length)).append("|\n");
  }

  private void row(String label, String... cells) {
    if (!String.join("", cells).isEmpty()) {
      out.append("| ").append(label).append(" | ").append(String.join(" | ", cells)).append(" |\n");
    }
  }

  private static String time(double microseconds) {
    if (Double.isNaN(microseconds)) {
      return "";
    }
    return microseconds < 1
        ? number(microseconds * 1e3) + " ns"
        : number(microseconds / 1e3) + " ms";
  }

  private static String times(double ratio) {
    return Double.isNaN(ratio) ? "" : number(ratio) + "x";
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(value < 10 ? 2 : 3)).toPlainString();
  }
}

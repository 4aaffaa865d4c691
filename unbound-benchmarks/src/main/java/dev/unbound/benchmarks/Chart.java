package dev.unbound.benchmarks;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;

/** Draws time against binder depth as SVG, with both axes logarithmic. */
final class Chart {
  private static final List<Integer> DEPTHS = List.of(1_000, 10_000, 100_000);
  private static final List<String> TIMES =
      List.of("0.01 ms", "0.1 ms", "1 ms", "10 ms", "100 ms", "1 s", "10 s");

  private final StringBuilder out = new StringBuilder();

  private Chart() {}

  static String of(Scores scores) {
    Chart chart = new Chart();
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='380' font-family='sans-serif' font-size='13'>");
    chart.add("<rect width='640' height='380' fill='white'/>");
    chart.add("<text x='80' y='24' font-size='15'>Time to open and rebuild nested binders</text>");
    for (int i = 0; i < TIMES.size(); i++) {
      double y = y(Math.pow(10, i + 1));
      chart.add("<line x1='80' x2='520' y1='%.0f' y2='%.0f' stroke='#ddd'/>", y, y);
      chart.add("<text x='72' y='%.0f' text-anchor='end'>%s</text>", y + 4, TIMES.get(i));
    }
    for (int depth : DEPTHS) {
      chart.add("<text x='%.0f' y='348' text-anchor='middle'>%,d</text>", x(depth), depth);
    }
    chart.add("<text x='300' y='370' text-anchor='middle'>Binder depth</text>");
    chart.series(scores, "EagerScaling.chain", "Eager locally nameless", "#b5482a");
    chart.series(scores, "Scaling.chain", "Unbound", "#1f5fa8");
    chart.add("</svg>");
    return chart.out.toString();
  }

  private void series(Scores scores, String benchmark, String label, String colour) {
    List<Integer> run =
        DEPTHS.stream().filter(depth -> !Double.isNaN(scores.get(benchmark, depth))).toList();
    for (int i = 0; i < run.size(); i++) {
      double x = x(run.get(i));
      double y = y(scores.get(benchmark, run.get(i)));
      add("<circle cx='%.0f' cy='%.0f' r='4' fill='%s'/>", x, y, colour);
      if (i + 1 < run.size()) {
        int next = run.get(i + 1);
        add(
            "<line x1='%.0f' y1='%.0f' x2='%.0f' y2='%.0f' stroke='%s' stroke-width='2'/>",
            x, y, x(next), y(scores.get(benchmark, next)), colour);
      } else {
        add("<text x='%.0f' y='%.0f' fill='%s'>%s</text>", x + 10, y + 4, colour, label);
      }
    }
  }

  private static double x(int depth) {
    return 100 + 200 * (Math.log10(depth) - 3);
  }

  private static double y(double microseconds) {
    return 328 - 48 * (Math.log10(microseconds) - 1);
  }

  @FormatMethod
  private void add(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}

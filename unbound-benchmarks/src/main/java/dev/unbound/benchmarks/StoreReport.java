package dev.unbound.benchmarks;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unbound.benchmarks.passes.LargeStack;
import dev.unbound.benchmarks.stored.Encoding;
import dev.unbound.benchmarks.stored.Program;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** The tables for {@link Store}: its times beside Jackson's, and the bytes for each node. */
final class StoreReport {
  private static final int SMALL = 10_000;
  private static final int LARGE = 100_000;

  private StoreReport() {}

  /** Empty if none of the benchmarks was run. */
  static String of(Scores scores) {
    String times = times(scores);
    return times.isEmpty() ? "" : times + bytes(LARGE);
  }

  static String times(Scores scores) {
    StringBuilder rows = new StringBuilder();
    for (Encoding encoding : Encoding.values()) {
      for (Program.Kind kind : Program.Kind.values()) {
        for (String work : List.of("write", "read", "readAndSettle", "digest")) {
          double large = scores.get("Store." + work, encoding, kind, LARGE);
          if (!Double.isNaN(large)) {
            String baseline = "Store." + work.replace("AndSettle", "") + "Plain";
            double plain = scores.get(baseline, encoding, kind, LARGE);
            rows.append(
                row(
                    "`%s`, %s, %s".formatted(work, name(kind), encoding),
                    cell(large / 1e3, " ms"),
                    cell(plain / 1e3, " ms"),
                    cell(large / plain, "x"),
                    cell(large / scores.get("Store." + work, encoding, kind, SMALL), "x")));
          }
        }
      }
    }
    return rows.isEmpty()
        ? ""
        : header("Storing 100,000 nodes", "Library", "Plain tree", "Ratio", "Over 10,000 nodes")
            + rows;
  }

  static String bytes(int size) {
    StringBuilder out =
        new StringBuilder(
            header("Bytes for each node", "JSON", "Plain tree", "CBOR", "Plain tree"));
    for (Program.Kind kind : Program.Kind.values()) {
      Program program = Program.of(kind, size);
      out.append(
          row(
              name(kind),
              perNode(Encoding.JSON, program.term(), program),
              perNode(Encoding.JSON, program.tree(), program),
              perNode(Encoding.CBOR, program.term(), program),
              perNode(Encoding.CBOR, program.tree(), program)));
    }
    return out.toString();
  }

  private static String perNode(Encoding encoding, Object value, Program program) {
    ObjectMapper mapper = encoding.mapper();
    // Jackson recurses through the plain tree.
    int length =
        LargeStack.call(
            () -> {
              try {
                return mapper.writeValueAsBytes(value).length;
              } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
              }
            });
    return cell((double) length / program.nodes(), "");
  }

  private static String name(Program.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static String header(String... titles) {
    return "\n" + row(titles) + "|---" + "|--:".repeat(titles.length - 1) + "|\n";
  }

  private static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String cell(double value, String unit) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.1f%s", value, unit);
  }
}

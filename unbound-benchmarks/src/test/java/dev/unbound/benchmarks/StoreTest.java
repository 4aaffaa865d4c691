package dev.unbound.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Terms;
import dev.unbound.benchmarks.stored.Encoding;
import dev.unbound.benchmarks.stored.Program;
import dev.unbound.benchmarks.stored.Term;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoreTest {
  @ParameterizedTest
  @EnumSource
  void eachBenchmarkDoesItsWorkOnAProgramOfTheSizeAsked(Program.Kind kind) throws IOException {
    Program program = Program.of(kind, 201);
    assertEquals(201, Terms.subterms(Term.class, program.term()).count());
    for (Encoding encoding : Encoding.values()) {
      Store store = new Store();
      store.encoding = encoding;
      store.kind = kind;
      store.size = 201;
      store.build();
      assertEquals(program.term(), store.readAndSettle());
      assertEquals(program.tree(), store.readPlain());
      assertEquals(Terms.digest(program.term()), store.digest());
    }
  }

  @Test
  void theReportComparesEachWithItsBaseline() {
    assertEquals("", StoreReport.of(new Scores(Map.of())));
    String report =
        StoreReport.times(
            new Scores(
                Map.of(
                    "Store.readAndSettle JSON LETS 10000", 500.0,
                    "Store.readAndSettle JSON LETS 100000", 6000.0,
                    "Store.readPlain JSON LETS 100000", 3000.0)));
    assertTrue(report.contains("lets, JSON | 6.0 ms | 3.0 ms | 2.0x | 12.0x |"), report);
  }

  @Test
  void theReportGivesFourSizesForEachKind() {
    assertEquals(
        Program.Kind.values().length,
        StoreReport.bytes(201)
            .lines()
            .filter(row -> row.matches("\\| \\w+( \\| [\\d.]+){4} \\|"))
            .count());
  }
}

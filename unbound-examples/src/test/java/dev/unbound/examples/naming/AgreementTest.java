package dev.unbound.examples.naming;

import static dev.unbound.examples.common.Generated.atLeast;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Generated;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.naming.Expr.Free;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Parallel;
import dev.unbound.examples.naming.Expr.Read;
import dev.unbound.examples.naming.Expr.Var;
import dev.unbound.examples.naming.Program.Cell;
import dev.unbound.examples.naming.Program.Start;
import dev.unbound.jqwik.SyntaxArbitrary;
import dev.unbound.jqwik.SyntaxChecks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Theorem 4.1, and the relation between name effects and ordinal effects. */
@StatisticsReport(onFailureOnly = true)
class AgreementTest {
  private static final long STEPS = 500;

  private static SyntaxArbitrary<Program> anyProgram() {
    return Generated.syntax(Program.class);
  }

  @Provide
  Arbitrary<Program> programs() {
    return anyProgram();
  }

  @Provide
  Arbitrary<String> typed() {
    return Typed.programs(0);
  }

  @Provide
  Arbitrary<String> extended() {
    return Typed.programs(3);
  }

  /** Any closed program of Figure 1. Its heap is random, and often cyclic. */
  @Provide
  Arbitrary<Program> untyped() {
    return anyProgram()
        .closed()
        .withMaxSize(12)
        .withWeight(Parallel.class, 0)
        .withWeight(Var.class, 6)
        .withWeight(Read.class, 2)
        .withWeight(Free.class, 4)
        .withLeaf(Boolean.class, Arbitraries.just(false))
        .map(program -> Terms.rewrite(Cell.class, AgreementTest::holdingAValue, program));
  }

  private static Cell holdingAValue(Cell cell) {
    Expr term = cell.value().term();
    Expr delayed = new Lam(false, Bind.of(Name.fresh(Expr.class, "u"), term), term.at());
    return term.isValue() ? cell : new Cell(false, cell.name(), new Embed<>(delayed));
  }

  @Property(seed = "1", tries = 500)
  void printingRoundTrips(@ForAll("programs") Program program) {
    SyntaxChecks.roundTrips(program, Printer::print, text -> Parser.program(new Source(text)));
  }

  @Property(seed = "2", tries = 1000)
  void theSemanticsAgreeOnTypedPrograms(@ForAll("typed") String text) {
    Statistics.collect(agreedOutcome(Parser.program(new Source(text)).start()));
    Statistics.coverage(
        outcomes -> {
          outcomes.check("value").count(n -> n >= 300);
          outcomes.check("use after free").count(n -> n >= 100);
          outcomes.check("double free").count(n -> n >= 100);
        });
  }

  @Property(seed = "3", tries = 1000)
  void theSemanticsAgreeOnUntypedPrograms(@ForAll("untyped") Program program) {
    Start start = program.start();
    Statistics.collect(agreedOutcome(start));
    Statistics.coverage(
        outcomes -> {
          outcomes.check("value").count(n -> n >= 300);
          outcomes.check("stuck").count(n -> n >= 200);
        });
    atLeast(
        100,
        "a cell refers to itself",
        start.heap().entrySet().stream()
            .anyMatch(cell -> Terms.occursFree(cell.getKey(), cell.getValue())));
  }

  /** Runs every semantics with the names that the heap semantics chose, and says how they ended. */
  private static String agreedOutcome(Start start) {
    Run first = new Run(new Fuel(STEPS));
    Object expected = attempt(() -> Semantics.HEAP.evaluate(start, first).value());
    for (Semantics other : List.of(Semantics.EFFECT, Semantics.ORDINAL, Semantics.CLAIRVOYANT)) {
      Run run = new Run(new Fuel(STEPS), first.names());
      Object actual = attempt(() -> other.evaluate(start, run).value());
      if (expected instanceof Expr || other == Semantics.CLAIRVOYANT) {
        assertEquals(expected, actual, other.name());
      } else {
        // Of several faults, composing effects may meet a later one first.
        assertFalse(actual instanceof Expr, () -> other + " missed the fault " + expected);
      }
    }
    return kind(expected);
  }

  @Property(seed = "4", tries = 500)
  void nameEffectsAreOrdinalEffectsWithoutTheCounts(@ForAll("extended") String text) {
    Start start = Parser.program(new Source(text)).start();
    Run first = new Run(new Fuel(STEPS));
    Object expected =
        attempt(
            () ->
                summary(
                    new EffectSemantics<>(NameEffect.READ, NameEffect.FREE, first), start, q -> q));
    Run second = new Run(new Fuel(STEPS), first.names());
    EffectSemantics<Ordinal> ordinal = new EffectSemantics<>(Ordinal.ONE, Ordinal.OMEGA, second);

    assertEquals(expected, attempt(() -> summary(ordinal, start, AgreementTest::forget)));
    Statistics.collect(kind(expected));
    Statistics.coverage(
        outcomes -> {
          outcomes.check("value").count(n -> n >= 150);
          outcomes.check("race").count(n -> n >= 20);
          outcomes.check("affine").count(n -> n >= 20);
        });
  }

  private static NameEffect forget(Ordinal usage) {
    return usage.equals(Ordinal.OMEGA) ? NameEffect.FREE : NameEffect.READ;
  }

  private static <Q extends Usage<Q>> Object summary(
      EffectSemantics<Q> semantics, Start start, Function<Q, NameEffect> forget) {
    EffectSemantics.Result<Q> result = semantics.evaluate(start);
    Map<Name<Expr>, NameEffect> usages = new HashMap<>();
    result.effect().usages().forEach((name, usage) -> usages.put(name, forget.apply(usage)));
    return new Pair<>(result.denotation().value(), usages);
  }

  /** The result, or the fault as a string. */
  private static Object attempt(Supplier<Object> evaluation) {
    try {
      return evaluation.get();
    } catch (ProgramException e) {
      return e.position() + " " + e.message();
    }
  }

  private static String kind(Object outcome) {
    return outcome instanceof String fault
        ? Stream.of("use after free", "double free", "race", "affine", "out of fuel")
            .filter(fault::contains)
            .findFirst()
            .orElse("stuck")
        : "value";
  }
}

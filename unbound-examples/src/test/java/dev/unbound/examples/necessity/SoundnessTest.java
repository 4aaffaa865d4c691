package dev.unbound.examples.necessity;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Samples;
import dev.unbound.examples.common.Source;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Theorem 4: a well-typed term is a value or takes a step, and the step keeps its type. */
@StatisticsReport(onFailureOnly = true)
class SoundnessTest {
  /** Checks the term again after every step, and returns the number of steps. */
  static int checkEveryStep(Expr program) {
    Type type = Checker.typeOf(program, Map.of());
    Evaluator evaluator = new Evaluator(program, Fuel.standard());
    int steps = 0;
    while (evaluator.step()) {
      steps++;
      Expr term = evaluator.term();
      Type next = Checker.typeOf(term, evaluator.names());
      assertTrue(
          Subtyping.isSubtype(next, type), () -> "the type changed at " + Printer.print(term));
      type = next;
    }
    return steps;
  }

  static Stream<Path> wellTypedSamples() {
    return Samples.files("necessity").stream()
        .filter(file -> !Source.read(file).text().contains("expect-error"));
  }

  @ParameterizedTest
  @MethodSource("wellTypedSamples")
  void everyStepOfASampleKeepsItsType(Path file) {
    assertTrue(checkEveryStep(Parser.program(Source.read(file))) >= 5);
  }

  @Provide
  Arbitrary<String> programs() {
    return Staged.programs();
  }

  @Property(seed = "1", tries = 2000)
  void everyStepOfAnAcceptedProgramKeepsItsType(@ForAll("programs") String text) {
    Expr program = Parser.parse(text);
    String verdict = verdict(program);
    if (verdict.equals("accepted") && checkEveryStep(program) >= 5) {
      verdict = "ran five steps or more";
    }
    Statistics.collect(verdict);
    Statistics.coverage(
        verdicts -> {
          verdicts.check("ran five steps or more").count(n -> n >= 150);
          verdicts.check("unresolved").count(n -> n >= 100);
          verdicts.check("escapes").count(n -> n >= 20);
        });
  }

  private static String verdict(Expr program) {
    try {
      Checker.typeOf(program, Map.of());
      return "accepted";
    } catch (ProgramException e) {
      return Stream.of("unresolved", "escapes")
          .filter(e.message()::contains)
          .findFirst()
          .orElse("refused");
    }
  }
}

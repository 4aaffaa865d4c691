package dev.unbound.examples.ml;

import static dev.unbound.examples.common.Generated.atLeast;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.LargeStack;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.ml.Expr.App;
import dev.unbound.examples.ml.Expr.Binary;
import dev.unbound.examples.ml.Expr.Case;
import dev.unbound.examples.ml.Expr.If;
import dev.unbound.examples.ml.Expr.ListOf;
import dev.unbound.examples.ml.Expr.Tuple;
import dev.unbound.jqwik.SyntaxChecks;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;

@StatisticsReport(onFailureOnly = true)
class MlPropertiesTest {
  private static final int FUEL = 200;
  private static final String ENDLESS = "out of fuel";
  private static final String FAILED = "failed at ";

  @Provide
  Arbitrary<Expr> any() {
    // Terms drawn with no regard to types seldom hold anything to fold.
    return Arbitraries.oneOf(Programs.any(), Programs.any(), Programs.typedByConstruction());
  }

  @Provide
  Arbitrary<Expr> typedByChance() {
    return Programs.typedByChance();
  }

  @Provide
  Arbitrary<Expr> typedByConstruction() {
    return Programs.typedByConstruction();
  }

  @Property(seed = "1", tries = 300)
  void printingRoundTrips(@ForAll("any") Expr e) {
    SyntaxChecks.roundTrips(e, Printer::print, Programs::parse);
    SyntaxChecks.roundTrips(Pipeline.optimise(e), Printer::print, Programs::parse);
  }

  @Property(seed = "2", tries = 200)
  void eachPassRespectsAlphaEquivalenceAndAddsNoFreeName(@ForAll("any") Expr e) {
    for (Pass pass : Pass.values()) {
      SyntaxChecks.respectsAlphaEquivalence(e, pass);
      SyntaxChecks.commutesWithRenaming(e, pass);
      SyntaxChecks.addsNoFreeName(e, pass);
      atLeast(10, "changed by " + pass.title, !pass.apply(e).equals(e));
    }
  }

  @Property(seed = "3", tries = 500)
  void eachPassKeepsTheValueOrTheFailure(@ForAll("typedByConstruction") Expr program) {
    assertDoesNotThrow(() -> Checker.check(program), () -> Printer.print(program));
    String outcome = outcome(program, FUEL);
    atLeast(300, "value", !outcome.equals(ENDLESS) && !outcome.startsWith(FAILED));
    atLeast(30, "failure", outcome.startsWith(FAILED));
    atLeast(5, "endless", outcome.equals(ENDLESS));
    checkPasses(program)
        .forEach((pass, changed) -> atLeast(100, "changed by " + pass.title, changed));
  }

  @Property(seed = "4", tries = 200)
  void eachPassKeepsPolymorphicProgramsWellTyped(@ForAll("typedByChance") Expr program) {
    atLeast(50, "polymorphic", !Checker.check(program).unbind().pattern().isEmpty());
    atLeast(50, "changed by inlining", checkPasses(program).get(Pass.INLINING));
  }

  @Property(seed = "5", tries = 100)
  void normalFormLeavesOnlyAtomsAsOperands(@ForAll("any") Expr e) {
    Terms.subterms(Expr.class, Pass.NORMAL_FORM.apply(e))
        .flatMap(MlPropertiesTest::operands)
        .forEach(operand -> assertTrue(Effects.isAtom(operand), () -> Printer.print(operand)));
  }

  private static Stream<Expr> operands(Expr e) {
    if (e instanceof Binary binary) {
      return Stream.of(binary.left(), binary.right());
    } else if (e instanceof App app) {
      return Stream.of(app.function(), app.argument());
    } else if (e instanceof If choice) {
      return Stream.of(choice.condition());
    } else if (e instanceof Case match) {
      return Stream.of(match.subject());
    } else if (e instanceof Tuple tuple) {
      return tuple.items().stream();
    }
    return e instanceof ListOf list ? list.items().stream() : Stream.empty();
  }

  /**
   * Checks each pass on the program, and on what the passes before it made. Says which had work.
   */
  private static Map<Pass, Boolean> checkPasses(Expr program) {
    Map<Pass, Boolean> changed = new EnumMap<>(Pass.class);
    Expr current = program;
    for (Pass pass : Pass.values()) {
      Expr next = pass.apply(current);
      changed.put(pass, !next.equals(current));
      assertBehavesAlike(program, pass.apply(program), pass);
      assertBehavesAlike(program, next, pass);
      current = next;
    }
    return changed;
  }

  private static void assertBehavesAlike(Expr before, Expr after, Pass pass) {
    Supplier<String> story =
        () -> Printer.print(before) + "\nafter " + pass.title + " is\n" + Printer.print(after);
    // The type may become more general, but must still be able to stand for the old one.
    Expr both = new ListOf(List.of(before, after), before.at());
    assertEquals(
        Checker.check(new ListOf(List.of(before), before.at())), Checker.check(both), story);

    String expected = outcome(before, FUEL);
    String actual = outcome(after, FUEL);
    if (expected.equals(ENDLESS) && !actual.equals(ENDLESS)) {
      // Inlining saves calls, so the original may only have needed more.
      expected = LargeStack.call(() -> outcome(before, 100 * FUEL));
    }
    assertEquals(expected, actual, story);
  }

  private static String outcome(Expr program, int fuel) {
    try {
      return Evaluator.run(program, new Fuel(fuel));
    } catch (ProgramException e) {
      return e.message().startsWith(ENDLESS) ? ENDLESS : FAILED + e.position();
    }
  }
}

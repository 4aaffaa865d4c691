package dev.unbound.examples.nu;

import static dev.unbound.examples.common.Generated.atLeast;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Generated;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.nu.Expr.Atom;
import dev.unbound.examples.nu.Expr.Computation;
import dev.unbound.examples.nu.Expr.If;
import dev.unbound.examples.nu.Expr.Let;
import dev.unbound.examples.nu.Expr.Local;
import dev.unbound.examples.nu.Expr.New;
import dev.unbound.examples.nu.Expr.Operator;
import dev.unbound.examples.nu.Expr.Var;
import dev.unbound.examples.nu.Reduction.Rule;
import dev.unbound.jqwik.SyntaxArbitrary;
import dev.unbound.jqwik.SyntaxChecks;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class NuPropertiesTest {
  private static final SyntaxArbitrary<Expr> CLOSED = Generated.syntax(Expr.class).closed();

  @Provide
  Arbitrary<Expr> anySyntax() {
    return CLOSED.withTexts("x", "x1", "new", "fst");
  }

  /** Mostly the paper's own forms, since random arithmetic and tests are nearly always stuck. */
  @Provide
  Arbitrary<Expr> programs() {
    return CLOSED
        .withLeaf(long.class, Arbitraries.longs().between(0, 2))
        .withLeaf(
            Operator.class,
            Arbitraries.oneOf(Arbitraries.just(Operator.EQUAL), Arbitraries.of(Operator.class)))
        .withWeight(Expr.class, 3)
        .withWeight(New.class, 8)
        .withWeight(Let.class, 6)
        .withWeight(Var.class, 6)
        .withWeight(Local.class, 6)
        .withWeight(If.class, 1)
        .withMaxSize(24);
  }

  @Property(seed = "1", tries = 500)
  void printingRoundTrips(@ForAll("anySyntax") Expr term) {
    SyntaxChecks.roundTrips(term, Printer::print, text -> Parser.program(new Source(text)));
    atLeast(50, "a binder is renamed", Printer.print(term).matches(".*(new|fst)\\d.*"));
  }

  /** Theorem 4.3, by its corollary that a term has at most one normal form. */
  @Property(seed = "2", tries = 1500)
  void randomOrdersAgree(@ForAll("programs") Expr term, @ForAll long seed) {
    Random random = new Random(seed);
    Optional<Run> one = Run.atRandom(term, random);
    Optional<Run> other = Run.atRandom(term, random);
    Assume.that(one.isPresent() && other.isPresent());

    assertEquals(one.get().result(), other.get().result());
    assertEquals(one.get().result(), Evaluator.evaluate(term, Strategy.FULL, new Fuel(10_000)));
    atLeast(250, "the orders differ", !one.get().rules().equals(other.get().rules()));
    for (Rule rule : Rule.values()) {
      atLeast(50, "uses " + rule, one.get().rules().contains(rule));
    }
  }

  /** Theorem 4.6, in both directions. */
  @Property(seed = "3", tries = 2000)
  void standardEvaluationFindsTheSameAnswers(@ForAll("programs") Expr term, @ForAll long seed) {
    Optional<Run> run = Run.atRandom(term, new Random(seed));
    Assume.that(run.isPresent());

    Expr value = Evaluator.evaluate(term, Strategy.STANDARD, new Fuel(10_000));
    assertEquals(answer(run.get().result()), answer(value));
    atLeast(
        50,
        "an answer after 3 steps or more",
        value instanceof Atom && run.get().rules().size() >= 3);
    atLeast(300, "stuck", value instanceof Computation);
  }

  @Property(seed = "4", tries = 2000)
  void theMachineTakesTheStepsOfTheRules(@ForAll("programs") Expr term, @ForAll Strategy strategy) {
    Optional<Run> run = Run.of(term, strategy::step);
    Assume.that(run.isPresent());

    Fuel fuel = new Fuel(10_000);
    assertEquals(run.get().result(), Evaluator.evaluate(term, strategy, fuel));
    List<Rule> rules = run.get().rules();
    assertEquals(rules.size(), fuel.spent());
    atLeast(
        10,
        "a function is applied straight after leaving a scope",
        Collections.indexOfSubList(rules, List.of(Rule.NU_LAMBDA, Rule.BETA)) >= 0);
  }

  private static Optional<Expr> answer(Expr term) {
    return Optional.of(term).filter(Atom.class::isInstance);
  }
}

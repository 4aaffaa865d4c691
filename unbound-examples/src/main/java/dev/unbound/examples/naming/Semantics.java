package dev.unbound.examples.naming;

import static java.util.stream.Collectors.joining;

import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.Terms;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Parallel;
import dev.unbound.examples.naming.Program.Start;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The ways to run a program. */
enum Semantics {
  HEAP,
  EFFECT,
  CLAIRVOYANT,
  ORDINAL;

  /** A value, and lines that show what else the semantics computed. */
  record Outcome(Expr value, Function<NameScope, List<String>> details) {}

  Outcome evaluate(Start start, Run run) {
    return switch (this) {
      case HEAP -> withHeap(start, run);
      case EFFECT -> withEffects(NameEffect.READ, NameEffect.FREE, start, run);
      case CLAIRVOYANT -> withClairvoyance(start, run);
      case ORDINAL -> withEffects(Ordinal.ONE, Ordinal.OMEGA, start, run);
    };
  }

  private static Outcome withHeap(Start start, Run run) {
    refuseExtensions(start);
    Heap heap = new Heap(start.heap());
    Expr value = new HeapSemantics(heap, run).evaluate(start.body());
    return new Outcome(value, names -> List.of("heap: " + Printer.print(heap.values(), names)));
  }

  private static <Q extends Usage<Q>> Outcome withEffects(Q read, Q free, Start start, Run run) {
    EffectSemantics.Result<Q> result = new EffectSemantics<>(read, free, run).evaluate(start);
    return new Outcome(
        result.denotation().value(),
        names -> {
          Map<Name<Expr>, Q> usages = result.effect().usages();
          return List.of(
              Stream.concat(start.heap().keySet().stream(), run.names().stream())
                  .filter(usages::containsKey)
                  .map(name -> names.spell(name) + ": " + usages.get(name))
                  .collect(joining(", ", "effect: {", "}")));
        });
  }

  private static Outcome withClairvoyance(Start start, Run run) {
    refuseExtensions(start);
    ClairvoyantSemantics semantics = new ClairvoyantSemantics(start.heap(), run);
    return new Outcome(
        semantics.evaluate(start.body(), new Heap(start.heap())),
        names ->
            List.of(
                "clairvoyant heap: " + Printer.print(semantics.foreseen(), names),
                semantics.transformation().stream()
                    .map(instruction -> instruction.print(names))
                    .collect(joining(", ", "transformation: [", "]"))));
  }

  /** Figures 1 and 3 have no rules for the constructs of section 3.5. */
  private static void refuseExtensions(Start start) {
    start
        .heap()
        .forEach(
            (name, value) -> {
              if (start.affine().contains(name)) {
                throw Faults.needsEffects("an affine name", value.at().value());
              }
              Terms.subterms(Expr.class, value).forEach(Semantics::refuseExtension);
            });
    Terms.subterms(Expr.class, start.body()).forEach(Semantics::refuseExtension);
  }

  private static void refuseExtension(Expr term) {
    if (term instanceof Parallel) {
      throw Faults.needsEffects("parallel let", term.at().value());
    }
    if (term instanceof Lam lam && lam.affine()) {
      throw Faults.needsEffects("an affine name", term.at().value());
    }
  }
}

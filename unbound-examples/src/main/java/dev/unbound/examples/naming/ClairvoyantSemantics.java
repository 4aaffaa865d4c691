package dev.unbound.examples.naming;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.common.Machine;
import dev.unbound.examples.common.Machine.Step;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.naming.Expr.Add;
import dev.unbound.examples.naming.Expr.App;
import dev.unbound.examples.naming.Expr.Free;
import dev.unbound.examples.naming.Expr.If;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Read;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Figure 3: one heap holds every binding that is ever made, so no read fails. The derivation gives
 * a list of instructions, and the program is valid if these can be applied to its initial heap.
 *
 * <p>The clairvoyant heap may be given whole, and is then only checked. An entry that is missing is
 * an unknown, and C-APP solves it: its premise leaves only one value that the entry can have.
 */
final class ClairvoyantSemantics {
  private final Map<Name<Expr>, Expr> foreseen;
  private final Run run;
  private final Machine<Expr> machine;

  /** Every rule concatenates its premises' instructions in order, so one list serves them all. */
  private final List<Instruction> transformation = new ArrayList<>();

  ClairvoyantSemantics(Map<Name<Expr>, Expr> foreseen, Run run) {
    this.foreseen = new LinkedHashMap<>(foreseen);
    this.run = run;
    this.machine = run.machine();
  }

  Map<Name<Expr>, Expr> foreseen() {
    return Collections.unmodifiableMap(foreseen);
  }

  List<Instruction> transformation() {
    return Collections.unmodifiableList(transformation);
  }

  /** Derives a value, and then applies the instructions to the heap. */
  Expr evaluate(Expr term, Heap heap) {
    Expr value;
    try {
      value = derive(term);
    } catch (ProgramException stuck) {
      // A misuse on the way here came first, and is the better report.
      transform(heap);
      throw stuck;
    }
    transform(heap);
    return value;
  }

  private void transform(Heap heap) {
    transformation.forEach(instruction -> instruction.applyTo(heap));
  }

  Expr derive(Expr term) {
    return machine.run(rule(term));
  }

  private Step rule(Expr term) {
    run.step(term);
    if (term instanceof App app) {
      machine.call(app.at().value());
      return with(
          app.function(),
          value -> {
            Lam function = Values.function(value, app.function());
            return with(app.argument(), argument -> rule(enter(app, function, argument)));
          });
    }
    if (term instanceof Read read) {
      return with(
          read.pointer(),
          pointer -> {
            Name<Expr> name = Values.name(pointer, read.pointer());
            transformation.add(new Instruction.Rd(name, read.at().value()));
            return machine.done(requireNonNull(foreseen.get(name)));
          });
    }
    if (term instanceof Free free) {
      return with(
          free.result(), result -> with(free.pointer(), pointer -> free(free, pointer, result)));
    }
    if (term instanceof Add add) {
      return with(
          add.left(),
          value -> {
            BigInteger left = Values.integer(value, add.left());
            return with(add.right(), right -> machine.done(run.sum(left, right, add)));
          });
    }
    return term instanceof If choice
        ? with(choice.condition(), value -> rule(Values.branch(value, choice)))
        : machine.done(term);
  }

  private Step with(Expr premise, Function<Expr, Step> next) {
    return machine.then(() -> rule(premise), next);
  }

  private Step free(Free free, Expr pointer, Expr result) {
    transformation.add(new Instruction.Fr(Values.name(pointer, free.pointer()), free.at().value()));
    return machine.done(result);
  }

  /** Binds a new name to the argument. Returns the body, which is the last premise of the call. */
  private Expr enter(App app, Lam function, Expr argument) {

    Opened<Name<Expr>, Expr> opened = run.allocate(function.scope());
    Expr expected = foreseen.putIfAbsent(opened.pattern(), argument);
    if (expected != null && !Terms.alphaEquals(expected, argument)) {
      throw new ProgramException(
          app.at().value(),
          "the clairvoyant heap binds %s to %s, but the argument is %s"
              .formatted(
                  opened.pattern().text(), Printer.print(expected), Printer.print(argument)));
    }
    transformation.add(new Instruction.Assign(opened.pattern(), argument));
    return opened.body();
  }
}

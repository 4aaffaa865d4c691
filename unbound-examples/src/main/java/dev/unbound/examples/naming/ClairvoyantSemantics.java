package dev.unbound.examples.naming;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.naming.Expr.Add;
import dev.unbound.examples.naming.Expr.App;
import dev.unbound.examples.naming.Expr.Free;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Read;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

  /** Every rule concatenates its premises' instructions in order, so one list serves them all. */
  private final List<Instruction> transformation = new ArrayList<>();

  ClairvoyantSemantics(Map<Name<Expr>, Expr> foreseen, Run run) {
    this.foreseen = new LinkedHashMap<>(foreseen);
    this.run = run;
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
    return run.nested(term, this::rule);
  }

  private Expr rule(Expr term) {
    while (term instanceof App app) {
      term = enter(app);
    }
    run.step(term);
    if (term instanceof Read read) {
      Name<Expr> name = Values.name(derive(read.pointer()), read.pointer());
      transformation.add(new Instruction.Rd(name, read.at().value()));
      return requireNonNull(foreseen.get(name));
    }
    if (term instanceof Free free) {
      Expr result = derive(free.result());
      Name<Expr> name = Values.name(derive(free.pointer()), free.pointer());
      transformation.add(new Instruction.Fr(name, free.at().value()));
      return result;
    }
    if (term instanceof Add add) {
      BigInteger left = Values.integer(derive(add.left()), add.left());
      return run.sum(left, Values.integer(derive(add.right()), add.right()), add);
    }
    return term;
  }

  /** The first two premises of C-APP. Returns the body, which is the third. */
  private Expr enter(App app) {
    run.step(app);
    Lam function = Values.function(derive(app.function()), app.function());
    Expr argument = derive(app.argument());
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

package dev.unbound.examples.naming;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.examples.common.Machine;
import dev.unbound.examples.common.Machine.Step;
import dev.unbound.examples.naming.Expr.Add;
import dev.unbound.examples.naming.Expr.App;
import dev.unbound.examples.naming.Expr.Free;
import dev.unbound.examples.naming.Expr.If;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Read;
import java.math.BigInteger;
import java.util.function.Function;

/** Figure 1: one heap is threaded through the evaluation, and a misuse stops it at once. */
final class HeapSemantics {
  private final Heap heap;
  private final Run run;
  private final Machine<Expr> machine;

  HeapSemantics(Heap heap, Run run) {
    this.heap = heap;
    this.run = run;
    this.machine = run.machine();
  }

  Expr evaluate(Expr term) {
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
            return with(app.argument(), argument -> rule(enter(function, argument)));
          });
    }
    if (term instanceof Read read) {
      return with(
          read.pointer(),
          pointer -> {
            Name<Expr> name = Values.name(pointer, read.pointer());
            return machine.done(heap.read(name, read.at().value()));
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
    heap.free(Values.name(pointer, free.pointer()), free.at().value());
    return machine.done(result);
  }

  /** Binds a new name to the argument. Returns the body, which is the last premise of the call. */
  private Expr enter(Lam function, Expr argument) {
    Opened<Name<Expr>, Expr> opened = run.allocate(function.scope());
    heap.bind(opened.pattern(), argument);
    return opened.body();
  }
}

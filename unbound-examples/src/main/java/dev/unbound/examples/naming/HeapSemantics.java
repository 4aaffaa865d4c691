package dev.unbound.examples.naming;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.examples.naming.Expr.Add;
import dev.unbound.examples.naming.Expr.App;
import dev.unbound.examples.naming.Expr.Free;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Read;
import java.math.BigInteger;

/** Figure 1: one heap is threaded through the evaluation, and a misuse stops it at once. */
final class HeapSemantics {
  private final Heap heap;
  private final Run run;

  HeapSemantics(Heap heap, Run run) {
    this.heap = heap;
    this.run = run;
  }

  Expr evaluate(Expr term) {
    return run.nested(term, this::rule);
  }

  private Expr rule(Expr term) {
    // The last premise of APP is a loop, so that a tail call needs no stack.
    while (term instanceof App app) {
      run.step(app);
      Lam function = Values.function(evaluate(app.function()), app.function());
      Expr argument = evaluate(app.argument());
      Opened<Name<Expr>, Expr> opened = run.allocate(function.scope());
      heap.bind(opened.pattern(), argument);
      term = opened.body();
    }
    run.step(term);
    if (term instanceof Read read) {
      return heap.read(Values.name(evaluate(read.pointer()), read.pointer()), read.at().value());
    }
    if (term instanceof Free free) {
      Expr result = evaluate(free.result());
      heap.free(Values.name(evaluate(free.pointer()), free.pointer()), free.at().value());
      return result;
    }
    if (term instanceof Add add) {
      BigInteger left = Values.integer(evaluate(add.left()), add.left());
      return run.sum(left, Values.integer(evaluate(add.right()), add.right()), add);
    }
    return term;
  }
}

package dev.unbound.examples.naming;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.examples.naming.Denotation.Closure;
import dev.unbound.examples.naming.Denotation.Int;
import dev.unbound.examples.naming.Denotation.Pointer;
import dev.unbound.examples.naming.Expr.Add;
import dev.unbound.examples.naming.Expr.App;
import dev.unbound.examples.naming.Expr.Definition;
import dev.unbound.examples.naming.Expr.Free;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Literal;
import dev.unbound.examples.naming.Expr.Parallel;
import dev.unbound.examples.naming.Expr.Read;
import dev.unbound.examples.naming.Expr.Var;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;

/**
 * Figure 2, with the affine names and parallel {@code let} of section 3.5. No heap is threaded:
 * each subterm has an effect of its own, and a misuse shows when two effects fail to compose.
 */
final class EffectSemantics<Q extends Usage<Q>> {
  /** What a term does, and what it denotes. */
  record Result<U extends Usage<U>>(Effect<U> effect, Denotation denotation) {}

  private final Q reading;
  private final Q freeing;
  private final Run run;
  private final Set<Name<Expr>> affine = new HashSet<>();

  /** Takes the usages that one read and one free count as. */
  EffectSemantics(Q reading, Q freeing, Run run) {
    this.reading = reading;
    this.freeing = freeing;
    this.run = run;
  }

  Result<Q> evaluate(Program.Start start) {
    affine.addAll(start.affine());
    return evaluate(start.body(), Context.of(start.heap()));
  }

  private Result<Q> evaluate(Expr term, Context context) {
    return term instanceof App
        ? run.nested(term, call -> calls(call, context))
        : rule(term, context);
  }

  /** E-APP. Sequencing is associative, so a chain of tail calls can be a loop. */
  private Result<Q> calls(Expr term, Context context) {
    Effect<Q> before = Effect.none();
    while (term instanceof App app) {
      run.step(app);
      Result<Q> function = evaluate(app.function(), context);
      if (!(function.denotation() instanceof Closure closure)) {
        throw Faults.mismatch("a function", function.denotation().value(), app.function());
      }
      Result<Q> argument = evaluate(app.argument(), context);
      before = before.then(function.effect()).then(argument.effect());
      Opened<Name<Expr>, Expr> opened = run.allocate(closure.value().scope());
      if (closure.value().affine()) {
        affine.add(opened.pattern());
      }
      context = closure.context().with(opened.pattern(), argument.denotation());
      term = opened.body();
    }
    Result<Q> body = rule(term, context);
    return new Result<>(before.then(body.effect()), body.denotation());
  }

  private Result<Q> rule(Expr term, Context context) {
    run.step(term);
    if (term instanceof Var variable) {
      Denotation target = context.lookUp(variable.name());
      return pure(new Pointer(variable, () -> target));
    }
    if (term instanceof Lam lam) {
      return pure(new Closure(lam, context));
    }
    if (term instanceof Read read) {
      Result<Q> source = evaluate(read.pointer(), context);
      Pointer pointer = pointer(source, read.pointer());
      Effect<Q> effect = source.effect().then(access(pointer.value().name(), false, read));
      return new Result<>(effect, pointer.target().get());
    }
    if (term instanceof Free free) {
      Result<Q> result = evaluate(free.result(), context);
      Result<Q> source = evaluate(free.pointer(), context);
      Effect<Q> both = result.effect().then(source.effect());
      Name<Expr> name = pointer(source, free.pointer()).value().name();
      return new Result<>(both.then(access(name, true, free)), result.denotation());
    }
    if (term instanceof Add add) {
      Result<Q> left = evaluate(add.left(), context);
      BigInteger m = Values.integer(left.denotation().value(), add.left());
      Result<Q> right = evaluate(add.right(), context);
      Effect<Q> both = left.effect().then(right.effect());
      BigInteger n = Values.integer(right.denotation().value(), add.right());
      return new Result<>(both, new Int(run.sum(m, n, add)));
    }
    return term instanceof Parallel let ? parallel(let, context) : pure(new Int((Literal) term));
  }

  /** E-PAR. */
  private Result<Q> parallel(Parallel let, Context context) {
    Opened<Pair<Definition, Definition>, Expr> opened = run.allocate(let.scope());
    Definition x = opened.pattern().first();
    Definition y = opened.pattern().second();
    Result<Q> left = evaluate(x.value().term(), context);
    Result<Q> right = evaluate(y.value().term(), context);
    Effect<Q> sides = left.effect().alongside(right.effect());
    Context inner = context.with(x.name(), left.denotation()).with(y.name(), right.denotation());
    Result<Q> body = evaluate(opened.body(), inner);
    Effect<Q> frees = access(x.name(), true, let).alongside(access(y.name(), true, let));
    return new Result<>(sides.then(body.effect()).then(frees), body.denotation());
  }

  private Result<Q> pure(Denotation denotation) {
    return new Result<Q>(Effect.none(), denotation);
  }

  private Effect<Q> access(Name<Expr> name, boolean frees, Expr term) {
    Access access = new Access(name, frees, affine.contains(name), term.at().value());
    Q usage = frees ? freeing : reading;
    return Effect.of(access.affine() ? usage.affine() : usage, access);
  }

  private Pointer pointer(Result<Q> result, Expr source) {
    if (result.denotation() instanceof Pointer pointer) {
      return pointer;
    }
    throw Faults.mismatch("a name", result.denotation().value(), source);
  }
}

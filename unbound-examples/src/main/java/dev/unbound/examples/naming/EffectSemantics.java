package dev.unbound.examples.naming;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.examples.common.Machine;
import dev.unbound.examples.common.Machine.Step;
import dev.unbound.examples.naming.Denotation.Closure;
import dev.unbound.examples.naming.Denotation.Int;
import dev.unbound.examples.naming.Denotation.Pointer;
import dev.unbound.examples.naming.Expr.Add;
import dev.unbound.examples.naming.Expr.App;
import dev.unbound.examples.naming.Expr.Definition;
import dev.unbound.examples.naming.Expr.Free;
import dev.unbound.examples.naming.Expr.If;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Literal;
import dev.unbound.examples.naming.Expr.Parallel;
import dev.unbound.examples.naming.Expr.Read;
import dev.unbound.examples.naming.Expr.Var;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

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
  private final Machine<Result<Q>> machine;
  private final Set<Name<Expr>> affine = new HashSet<>();

  /** Takes the usages that one read and one free count as. */
  EffectSemantics(Q reading, Q freeing, Run run) {
    this.reading = reading;
    this.freeing = freeing;
    this.run = run;
    this.machine = run.machine();
  }

  Result<Q> evaluate(Program.Start start) {
    affine.addAll(start.affine());
    return machine.run(rule(start.body(), Context.of(start.heap()), Effect.none()));
  }

  private Step with(Expr premise, Context context, Function<Result<Q>, Step> next) {
    return machine.then(() -> rule(premise, context, Effect.none()), next);
  }

  private Step done(Effect<Q> before, Effect<Q> effect, Denotation denotation) {
    return machine.done(new Result<>(before.then(effect), denotation));
  }

  /** Sequencing is associative, so a tail call can carry the effect of what came {@code before}. */
  private Step rule(Expr term, Context context, Effect<Q> before) {
    run.step(term);
    if (term instanceof Var variable) {
      Denotation target = context.lookUp(variable.name());
      return done(before, Effect.none(), new Pointer(variable, () -> target));
    } else if (term instanceof App app) {
      machine.call(app.at().value());
      return with(app.function(), context, function -> call(app, function, context, before));
    } else if (term instanceof Read read) {
      return with(
          read.pointer(),
          context,
          source -> {
            Pointer pointer = pointer(source, read.pointer());
            Effect<Q> effect = source.effect().then(access(pointer.value().name(), false, read));
            return done(before, effect, pointer.target().get());
          });
    } else if (term instanceof Free free) {
      return with(free.result(), context, result -> free(free, result, context, before));
    } else if (term instanceof Add add) {
      return with(add.left(), context, left -> add(add, left, context, before));
    } else if (term instanceof If choice) {
      return with(
          choice.condition(),
          context,
          test -> branch(choice, test.denotation().value(), context, before.then(test.effect())));
    } else if (term instanceof Parallel let) {
      return parallel(let, context, before);
    }
    return done(
        before,
        Effect.none(),
        term instanceof Lam lam ? new Closure(lam, context) : new Int((Literal) term));
  }

  /** E-APP. */
  private Step call(App app, Result<Q> function, Context context, Effect<Q> before) {
    if (!(function.denotation() instanceof Closure closure)) {
      throw Faults.mismatch("a function", function.denotation().value(), app.function());
    }
    return with(
        app.argument(),
        context,
        argument -> {
          Effect<Q> all = before.then(function.effect()).then(argument.effect());
          Opened<Name<Expr>, Expr> opened = run.allocate(closure.value().scope());
          if (closure.value().affine()) {
            affine.add(opened.pattern());
          }
          return rule(
              opened.body(), closure.context().with(opened.pattern(), argument.denotation()), all);
        });
  }

  private Step free(Free free, Result<Q> result, Context context, Effect<Q> before) {
    return with(
        free.pointer(),
        context,
        source -> {
          Effect<Q> both = result.effect().then(source.effect());
          Name<Expr> name = pointer(source, free.pointer()).value().name();
          return done(before, both.then(access(name, true, free)), result.denotation());
        });
  }

  private Step add(Add add, Result<Q> left, Context context, Effect<Q> before) {
    BigInteger m = Values.integer(left.denotation().value(), add.left());
    return with(
        add.right(),
        context,
        right ->
            done(
                before,
                left.effect().then(right.effect()),
                new Int(run.sum(m, right.denotation().value(), add))));
  }

  private Step branch(If choice, Expr condition, Context context, Effect<Q> before) {
    if (!run.joins()) {
      return rule(Values.branch(condition, choice), context, before);
    }
    // Example 3.7: the join is a bound whichever branch is taken.
    boolean first = Values.isTrue(condition, choice);
    return with(
        choice.then(),
        context,
        yes ->
            with(
                choice.otherwise(),
                context,
                no ->
                    done(before, yes.effect().join(no.effect()), (first ? yes : no).denotation())));
  }

  /** E-PAR. */
  private Step parallel(Parallel let, Context context, Effect<Q> before) {
    Opened<Pair<Definition, Definition>, Expr> opened = run.allocate(let.scope());
    Definition x = opened.pattern().first();
    Definition y = opened.pattern().second();
    return machine.all(
        List.of(x, y),
        side -> rule(side.value().term(), context, Effect.none()),
        sides -> {
          Effect<Q> both = sides.get(0).effect().alongside(sides.get(1).effect());
          Context inner =
              context
                  .with(x.name(), sides.get(0).denotation())
                  .with(y.name(), sides.get(1).denotation());
          Effect<Q> frees = access(x.name(), true, let).alongside(access(y.name(), true, let));
          return with(
              opened.body(),
              inner,
              body -> done(before, both.then(body.effect()).then(frees), body.denotation()));
        });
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

package dev.unbound.examples.lambda;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Machine;
import dev.unbound.examples.common.Machine.Step;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.lambda.Expr.App;
import dev.unbound.examples.lambda.Expr.Lam;
import dev.unbound.examples.lambda.Expr.Var;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * Normalisation by evaluation, after <i>FreshML</i>, Figure 7: evaluate by name in an environment,
 * then read the value back as a term. Nothing is substituted. A step of fuel is one node evaluated.
 *
 * <p>The figure's functions and delays are records here, so that calls take no stack.
 */
public final class Nbe {
  private sealed interface Value {}

  private record Closure(Name<Expr> parameter, Expr body, PMap<Name<Expr>, Delay> environment)
      implements Value {}

  private record Unknown(Name<Expr> name) implements Value {}

  /** An application whose function is not a closure. */
  private record Stuck(Value function, Value argument) implements Value {}

  private record Delay(Expr term, PMap<Name<Expr>, Delay> environment) {}

  private final Fuel fuel;

  private final Machine<Value> machine;

  private Nbe(Fuel fuel) {
    this.machine = new Machine<>(fuel);
    this.fuel = fuel;
  }

  public static Expr normalise(Expr term, Fuel fuel) {
    Nbe nbe = new Nbe(fuel);
    return nbe.reify(nbe.evaluate(new Delay(term, HashTreePMap.empty())));
  }

  private Value evaluate(Delay start) {
    return machine.run(step(start));
  }

  private Step step(Delay next) {
    return () -> rule(next.term(), next.environment());
  }

  private Step rule(Expr term, PMap<Name<Expr>, Delay> environment) {
    fuel.spend();
    if (term instanceof App app) {
      machine.call(Position.NONE);
      Delay argument = delay(app.argument(), environment);
      return machine.then(
          step(delay(app.function(), environment)),
          function ->
              function instanceof Closure closure
                  ? step(call(closure, argument))
                  : machine.then(
                      step(argument), value -> machine.done(new Stuck(function, value))));
    }
    if (term instanceof Lam lam) {
      Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
      return machine.done(new Closure(opened.pattern(), opened.body(), environment));
    }
    // delay has already looked up every variable that has a value.
    return machine.done(new Unknown(((Var) term).name()));
  }

  private static Delay call(Closure closure, Delay argument) {
    return delay(closure.body(), closure.environment().plus(closure.parameter(), argument));
  }

  /** Looks a variable up at once, so that passing it along builds no chain of delays. */
  private static Delay delay(Expr term, PMap<Name<Expr>, Delay> environment) {
    Delay known = term instanceof Var variable ? environment.get(variable.name()) : null;
    return known != null ? known : new Delay(term, environment);
  }

  private Expr reify(Value value) {
    if (value instanceof Closure closure) {
      Name<Expr> x = closure.parameter().fresh();
      Value body = evaluate(call(closure, new Delay(new Var(x), HashTreePMap.empty())));
      return new Lam(Bind.of(x, reify(body)));
    }
    if (value instanceof Stuck stuck) {
      return new App(reify(stuck.function()), reify(stuck.argument()));
    }
    return new Var(((Unknown) value).name());
  }
}

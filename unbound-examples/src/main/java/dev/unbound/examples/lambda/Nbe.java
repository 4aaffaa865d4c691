package dev.unbound.examples.lambda;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.examples.common.Fuel;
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
 * <p>The figure's functions and delays are records here, so that a call in tail position is a loop.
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

  private Nbe(Fuel fuel) {
    this.fuel = fuel;
  }

  public static Expr normalise(Expr term, Fuel fuel) {
    Nbe nbe = new Nbe(fuel);
    return nbe.reify(nbe.evaluate(new Delay(term, HashTreePMap.empty())));
  }

  private Value evaluate(Delay start) {
    fuel.enter(Position.NONE);
    Value value = loop(start);
    fuel.leave();
    return value;
  }

  private Value loop(Delay start) {
    Delay next = start;
    while (true) {
      fuel.spend();
      PMap<Name<Expr>, Delay> environment = next.environment();
      if (next.term() instanceof App app) {
        Value function = evaluate(delay(app.function(), environment));
        Delay argument = delay(app.argument(), environment);
        if (!(function instanceof Closure closure)) {
          return new Stuck(function, evaluate(argument));
        }
        next = call(closure, argument);
      } else if (next.term() instanceof Lam lam) {
        Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
        return new Closure(opened.pattern(), opened.body(), environment);
      } else {
        // delay has already looked up every variable that has a value.
        return new Unknown(((Var) next.term()).name());
      }
    }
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

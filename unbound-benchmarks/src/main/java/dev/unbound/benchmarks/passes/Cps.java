package dev.unbound.benchmarks.passes;

import dev.unbound.Name;
import dev.unbound.benchmarks.passes.Expr.Add;
import dev.unbound.benchmarks.passes.Expr.App;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.Lam;
import dev.unbound.benchmarks.passes.Expr.Let;
import dev.unbound.benchmarks.passes.Expr.Lit;
import dev.unbound.benchmarks.passes.Expr.Project;
import dev.unbound.benchmarks.passes.Expr.Tuple;
import dev.unbound.benchmarks.passes.Expr.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Continuation-passing style in one pass, for programs without letrec. The rest of the program is a
 * Java function, called once, so there are no administrative redexes. Only calls are serious.
 */
final class Cps {
  /** The rest of a function's body, which a tail call passes on as it is. */
  private record Return(Expr continuation) implements UnaryOperator<Expr> {
    @Override
    public Expr apply(Expr value) {
      return new App(continuation, value);
    }
  }

  private record PlainReturn(Plain continuation) implements UnaryOperator<Plain> {
    @Override
    public Plain apply(Plain value) {
      return new Plain.App(continuation, value);
    }
  }

  private Cps() {}

  static Expr library(Expr program) {
    return convert(program, value -> value);
  }

  static Plain byHand(Plain program) {
    return convert(program, value -> value);
  }

  private static Expr convert(Expr term, UnaryOperator<Expr> rest) {
    if (term instanceof Var || term instanceof Lit) {
      return rest.apply(term);
    } else if (term instanceof Let let) {
      var opened = let.scope().unbind();
      Def def = opened.pattern();
      return convert(def.term(), v -> Expr.let(def.name(), v, convert(opened.body(), rest)));
    } else if (term instanceof Add add) {
      return convert(add.left(), a -> convert(add.right(), b -> rest.apply(new Add(a, b))));
    } else if (term instanceof App app) {
      return convert(app.function(), f -> convert(app.argument(), a -> call(f, a, rest)));
    } else if (term instanceof Lam lam) {
      var opened = lam.scope().unbind();
      Name<Expr> k = Expr.fresh("k");
      Expr body = convert(opened.body(), new Return(new Var(k)));
      return rest.apply(Expr.lambda(opened.pattern(), Expr.lambda(k, body)));
    } else if (term instanceof Project project) {
      return convert(project.tuple(), t -> rest.apply(new Project(t, project.index())));
    } else if (term instanceof Tuple tuple) {
      return items(tuple, new ArrayList<>(), rest);
    }
    throw new IllegalArgumentException("A letrec cannot be converted");
  }

  private static Plain convert(Plain term, UnaryOperator<Plain> rest) {
    if (term instanceof Plain.Var || term instanceof Plain.Lit) {
      return rest.apply(term);
    } else if (term instanceof Plain.Let let) {
      return convert(let.value(), v -> new Plain.Let(let.name(), v, convert(let.body(), rest)));
    } else if (term instanceof Plain.Add add) {
      return convert(add.left(), a -> convert(add.right(), b -> rest.apply(new Plain.Add(a, b))));
    } else if (term instanceof Plain.App app) {
      return convert(app.function(), f -> convert(app.argument(), a -> call(f, a, rest)));
    } else if (term instanceof Plain.Lam lam) {
      Symbol k = Symbol.fresh();
      Plain body = convert(lam.body(), new PlainReturn(new Plain.Var(k)));
      return rest.apply(new Plain.Lam(lam.parameter(), new Plain.Lam(k, body)));
    } else if (term instanceof Plain.Project project) {
      return convert(project.tuple(), t -> rest.apply(new Plain.Project(t, project.index())));
    } else if (term instanceof Plain.Tuple tuple) {
      return items(tuple, new ArrayList<>(), rest);
    }
    throw new IllegalArgumentException("A letrec cannot be converted");
  }

  private static Expr call(Expr function, Expr argument, UnaryOperator<Expr> rest) {
    Expr call = new App(function, argument);
    if (rest instanceof Return tail) {
      return new App(call, tail.continuation());
    }
    Name<Expr> result = Expr.fresh("r");
    return new App(call, Expr.lambda(result, rest.apply(new Var(result))));
  }

  private static Plain call(Plain function, Plain argument, UnaryOperator<Plain> rest) {
    Plain call = new Plain.App(function, argument);
    if (rest instanceof PlainReturn tail) {
      return new Plain.App(call, tail.continuation());
    }
    Symbol result = Symbol.fresh();
    return new Plain.App(call, new Plain.Lam(result, rest.apply(new Plain.Var(result))));
  }

  private static Expr items(Tuple tuple, List<Expr> done, UnaryOperator<Expr> rest) {
    if (done.size() == tuple.items().size()) {
      return rest.apply(new Tuple(done));
    }
    return convert(
        tuple.items().get(done.size()),
        item -> {
          done.add(item);
          return items(tuple, done, rest);
        });
  }

  private static Plain items(Plain.Tuple tuple, List<Plain> done, UnaryOperator<Plain> rest) {
    if (done.size() == tuple.items().size()) {
      return rest.apply(new Plain.Tuple(done));
    }
    return convert(
        tuple.items().get(done.size()),
        item -> {
          done.add(item);
          return items(tuple, done, rest);
        });
  }
}

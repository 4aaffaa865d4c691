package dev.unbound.examples.ml;

import com.google.common.collect.Lists;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Machine;
import dev.unbound.examples.common.Machine.Step;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.ml.Expr.App;
import dev.unbound.examples.ml.Expr.Binary;
import dev.unbound.examples.ml.Expr.Bool;
import dev.unbound.examples.ml.Expr.Case;
import dev.unbound.examples.ml.Expr.If;
import dev.unbound.examples.ml.Expr.Int;
import dev.unbound.examples.ml.Expr.Lam;
import dev.unbound.examples.ml.Expr.ListOf;
import dev.unbound.examples.ml.Expr.Local;
import dev.unbound.examples.ml.Expr.Tuple;
import dev.unbound.examples.ml.Expr.Var;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Evaluates a well-typed program strictly, from left to right. A call costs a step of fuel. */
final class Evaluator {
  /** Arithmetic on longer numbers costs fuel, or a few squarings could run for hours. */
  private static final int FREE_BITS = 1024;

  private final Fuel fuel;

  private final Machine<Value> machine;

  private Evaluator(Fuel fuel) {
    this.machine = new Machine<>(fuel);
    this.fuel = fuel;
  }

  /** The printed value. Throws a {@link ProgramException} if the program fails or runs too long. */
  static String run(Expr program, Fuel fuel) {
    Evaluator evaluator = new Evaluator(fuel);
    return evaluator.machine.run(evaluator.evaluate(program, new Environment())).print(fuel);
  }

  private Step evaluate(Expr e, Environment env) {
    if (e instanceof App app) {
      return with(
          app.function(),
          env,
          function ->
              with(
                  app.argument(), env, argument -> call(app, (Value.Function) function, argument)));
    } else if (e instanceof Binary binary) {
      return with(
          binary.left(),
          env,
          left -> with(binary.right(), env, right -> machine.done(operate(binary, left, right))));
    } else if (e instanceof If choice) {
      return with(
          choice.condition(),
          env,
          truth ->
              evaluate(((Value.Bool) truth).value() ? choice.then() : choice.otherwise(), env));
    } else if (e instanceof Case match) {
      return with(match.subject(), env, subject -> evaluate(select(match, subject, env), env));
    } else if (e instanceof Local local) {
      return define(local.open(), env);
    } else if (e instanceof Tuple tuple) {
      return machine.all(
          tuple.items(),
          item -> evaluate(item, env),
          items -> machine.done(new Value.Tuple(items)));
    } else if (e instanceof ListOf list) {
      return machine.all(
          list.items(), item -> evaluate(item, env), items -> machine.done(listOf(items)));
    } else if (e instanceof Var variable) {
      return machine.done(env.lookUp(variable.name()));
    } else if (e instanceof Lam lam) {
      return machine.done(new Value.Function(lam.scope(), env));
    }
    return machine.done(
        e instanceof Int literal
            ? new Value.Int(literal.value())
            : new Value.Bool(((Bool) e).value()));
  }

  private Step with(Expr operand, Environment env, Function<Value, Step> next) {
    return machine.then(() -> evaluate(operand, env), next);
  }

  private Step call(App site, Value.Function function, Value argument) {
    spend(1, site);
    machine.call(site.at().value());
    Opened<Name<Expr>, Expr> opened = function.scope().unbind();
    Environment env = function.environment().copy();
    env.define(opened.pattern(), argument);
    return evaluate(opened.body(), env);
  }

  private static Value listOf(List<Value> items) {
    Value list = new Value.Nil();
    for (Value item : Lists.reverse(items)) {
      list = new Value.Cons(item, list);
    }
    return list;
  }

  /** Functions come first, for a {@code letrec}. Making one does nothing that others could see. */
  private Step define(Opened<List<Def>, Expr> opened, Environment env) {
    List<Def> others = new ArrayList<>();
    for (Def def : opened.pattern()) {
      if (def.value() instanceof Lam lam) {
        env.define(def.name(), new Value.Function(lam.scope(), env));
      } else {
        others.add(def);
      }
    }
    return machine.all(
        others,
        def ->
            with(
                def.value(),
                env,
                value -> {
                  env.define(def.name(), value);
                  return machine.done(value);
                }),
        values -> evaluate(opened.body(), env));
  }

  private Expr select(Case match, Value subject, Environment env) {
    for (Bind<Pattern, Expr> branch : match.branches()) {
      Opened<Pattern, Expr> opened = branch.unbind();
      if (matches(opened.pattern(), subject, env)) {
        return opened.body();
      }
    }
    throw new ProgramException(
        match.at().value(), "no pattern matches the value; add a branch for it, or one for _");
  }

  /** A failed match may leave entries behind, under names that nothing else can use. */
  private boolean matches(Pattern pattern, Value value, Environment env) {
    if (pattern instanceof Pattern.Binder binder) {
      env.define(binder.name(), value);
    } else if (pattern instanceof Pattern.Int literal) {
      return value.equals(new Value.Int(literal.value()));
    } else if (pattern instanceof Pattern.Bool literal) {
      return value.equals(new Value.Bool(literal.value()));
    } else if (pattern instanceof Pattern.Tuple tuple) {
      List<Value> items = ((Value.Tuple) value).items();
      return IntStream.range(0, items.size())
          .allMatch(i -> matches(tuple.items().get(i), items.get(i), env));
    } else if (pattern instanceof Pattern.Cons cons) {
      return value instanceof Value.Cons cell
          && matches(cons.head(), cell.head(), env)
          && matches(cons.tail(), cell.tail(), env);
    } else if (pattern instanceof Pattern.Either either) {
      return either.choices().alternatives().stream().anyMatch(each -> matches(each, value, env));
    } else if (pattern instanceof Pattern.ListOf list) {
      Value rest = value;
      for (Pattern item : list.items()) {
        if (!(rest instanceof Value.Cons cell && matches(item, cell.head(), env))) {
          return false;
        }
        rest = cell.tail();
      }
      return rest instanceof Value.Nil;
    }
    return true;
  }

  private Value operate(Binary site, Value left, Value right) {
    if (left instanceof Value.Int a && right instanceof Value.Int b) {
      spend(length(a) * length(b) - 1, site);
    }
    return switch (site.operator()) {
      case CONS -> new Value.Cons(left, right);
      case EQUAL -> new Value.Bool(equal(left, right, site));
      case LESS -> new Value.Bool(number(left).compareTo(number(right)) < 0);
      case ADD -> new Value.Int(number(left).add(number(right)));
      case SUBTRACT -> new Value.Int(number(left).subtract(number(right)));
      case MULTIPLY -> new Value.Int(number(left).multiply(number(right)));
    };
  }

  private boolean equal(Value left, Value right, Expr site) {
    if (left instanceof Value.Function) {
      throw new ProgramException(site.at().value(), "functions cannot be compared with ==");
    }
    if (left instanceof Value.Tuple a && right instanceof Value.Tuple b) {
      spend(1, site);
      return IntStream.range(0, a.items().size())
          .allMatch(i -> equal(a.items().get(i), b.items().get(i), site));
    }
    if (left instanceof Value.Cons a && right instanceof Value.Cons b) {
      spend(1, site);
      return equal(a.head(), b.head(), site) && equal(a.tail(), b.tail(), site);
    }
    return left.equals(right);
  }

  private static BigInteger number(Value value) {
    return ((Value.Int) value).value();
  }

  private static long length(Value.Int number) {
    return number.value().bitLength() / FREE_BITS + 1L;
  }

  private void spend(long steps, Expr site) {
    fuel.spend(steps, site.at().value());
  }
}

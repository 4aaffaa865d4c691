package dev.unbound.examples.freshml;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Machine;
import dev.unbound.examples.common.Machine.Step;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.freshml.Expr.Abstraction;
import dev.unbound.examples.freshml.Expr.App;
import dev.unbound.examples.freshml.Expr.Binary;
import dev.unbound.examples.freshml.Expr.Case;
import dev.unbound.examples.freshml.Expr.Constructor;
import dev.unbound.examples.freshml.Expr.Evaluated;
import dev.unbound.examples.freshml.Expr.Fn;
import dev.unbound.examples.freshml.Expr.Fresh;
import dev.unbound.examples.freshml.Expr.Fun;
import dev.unbound.examples.freshml.Expr.If;
import dev.unbound.examples.freshml.Expr.ListOf;
import dev.unbound.examples.freshml.Expr.Literal;
import dev.unbound.examples.freshml.Expr.Swap;
import dev.unbound.examples.freshml.Expr.Tuple;
import dev.unbound.examples.freshml.Expr.Val;
import dev.unbound.examples.freshml.Value.Atom;
import dev.unbound.examples.freshml.Value.Closure;
import dev.unbound.examples.freshml.Value.Cons;
import dev.unbound.examples.freshml.Value.Constructed;
import dev.unbound.examples.freshml.Value.Int;
import dev.unbound.examples.freshml.Value.Recursive;
import java.util.ArrayList;
import java.util.List;

/**
 * Evaluates a well-typed program, by the rules of the paper's Figure 3.
 *
 * <p>There is no environment and no state. A variable is replaced by its value, which the library
 * puts off until each binder is opened; and a fresh name is fresh for the whole run.
 */
final class Evaluator {
  private static final Value TRUE = new Constructed("true");
  private static final Value FALSE = new Constructed("false");

  private final Program program;
  private final Fuel fuel;
  private final Meter meter;

  private final Machine<Value> machine;

  /** The expression to blame if the fuel runs out. */
  private Expr current;

  private Evaluator(Program program, Fuel fuel) {
    this.machine = new Machine<>(fuel);
    this.current = program.result();
    this.program = program;
    this.fuel = fuel;
    this.meter = new Meter(fuel);
  }

  static Value evaluate(Program program, Fuel fuel) {
    Evaluator evaluator = new Evaluator(program, fuel);
    try {
      return evaluator.machine.run(evaluator.evaluate(program.result()));
    } catch (Fuel.Exhausted e) {
      throw e.orAt(evaluator.current.at().value());
    }
  }

  private Step evaluate(Expr expr) {
    if (expr instanceof Evaluated done) {
      return machine.done(done.value());
    }
    current = expr;
    fuel.spend();
    return machine.all(
        operandsOf(expr),
        this::evaluate,
        values -> {
          current = expr;
          return evaluate(step(expr, values));
        });
  }

  /** The parts that are evaluated first, in order. */
  private static List<Expr> operandsOf(Expr expr) {
    if (expr instanceof App app) {
      return List.of(app.function(), app.argument());
    } else if (expr instanceof Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (expr instanceof If test) {
      return List.of(test.condition());
    } else if (expr instanceof Case split) {
      return List.of(split.subject());
    } else if (expr instanceof Val val) {
      return List.of(val.value());
    }
    return expr instanceof Fn || expr instanceof Expr.Let || expr instanceof Literal
        ? List.of()
        : Terms.children(Expr.class, expr);
  }

  /** What is left to do for an expression: its value, or an expression in tail position. */
  private Expr step(Expr expr, List<Value> operands) {
    if (expr instanceof App) {
      machine.call(expr.at().value());
      return apply(operands.get(0), operands.get(1));
    } else if (expr instanceof If test) {
      return operands.get(0).equals(TRUE) ? test.then() : test.otherwise();
    } else if (expr instanceof Case split) {
      return choose(split.match(), operands);
    } else if (expr instanceof Val val) {
      Value value = operands.get(0);
      List<Expr> bound = new ArrayList<>();
      if (!matches(val.scope().freshPattern(), value, bound)) {
        throw new ProgramException(
            val.at().value(), "the pattern does not match " + show(List.of(value)));
      }
      return Terms.instantiateAll(val.scope(), bound);
    } else if (expr instanceof Fresh fresh) {
      Name<Atom> atom = Name.fresh(Atom.class, fresh.scope().freshPattern().text());
      return Terms.instantiate(fresh.scope(), new Evaluated(new Atom(atom)));
    } else if (expr instanceof Fun fun) {
      return Terms.instantiateAll(fun.scope(), functionsOf(fun.group()));
    }
    return new Evaluated(build(expr, operands));
  }

  private Value build(Expr expr, List<Value> operands) {
    if (expr instanceof Binary binary) {
      return operate(binary, operands.get(0), operands.get(1));
    } else if (expr instanceof Abstraction) {
      meter.charge(operands.get(0));
      return new Value.Abstraction(operands.get(0), operands.get(1));
    } else if (expr instanceof Swap) {
      meter.charge(operands.get(2));
      return Terms.swap(
          ((Atom) operands.get(0)).name(), ((Atom) operands.get(1)).name(), operands.get(2));
    } else if (expr instanceof Fn fn) {
      return new Closure(fn.match(), List.of());
    } else if (expr instanceof Tuple) {
      return new Value.Tuple(List.copyOf(operands));
    } else if (expr instanceof ListOf) {
      return prepend(operands, new Value.Nil());
    } else if (expr instanceof Constructor constructor) {
      return new Constructed(constructor.name());
    }
    return new Int(((Literal) expr).value());
  }

  private Value operate(Binary binary, Value left, Value right) {
    try {
      return switch (binary.operator()) {
        case EQUAL -> {
          meter.charge(Math.min(left.size(), right.size()));
          yield Terms.alphaEquals(left, right) ? TRUE : FALSE;
        }
        case CONS -> new Cons(left, right);
        case APPEND -> append(left, right);
        case PLUS -> new Int(Math.addExact(((Int) left).value(), ((Int) right).value()));
        case MINUS -> new Int(Math.subtractExact(((Int) left).value(), ((Int) right).value()));
        case TIMES -> new Int(Math.multiplyExact(((Int) left).value(), ((Int) right).value()));
      };
    } catch (ArithmeticException overflow) {
      throw new ProgramException(
          binary.at().value(),
          "the result of '%s' on %s does not fit in 64 bits"
              .formatted(binary.operator().symbol(), show(List.of(left, right))));
    }
  }

  private Value append(Value left, Value right) {
    List<Value> items = new ArrayList<>();
    for (Value rest = left; rest instanceof Cons cons; rest = cons.tail()) {
      fuel.spend();
      items.add(cons.head());
    }
    return prepend(items, right);
  }

  private static Value prepend(List<Value> items, Value tail) {
    Value list = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      list = new Cons(items.get(i), list);
    }
    return list;
  }

  private Expr apply(Value function, Value argument) {
    if (function instanceof Constructed constructed) {
      return new Evaluated(new Constructed(constructed.constructor(), argument));
    }
    Closure closure = function instanceof Recursive named ? unroll(named) : (Closure) function;
    List<Value> arguments = new ArrayList<>(closure.arguments());
    arguments.add(argument);
    return arguments.size() < closure.code().arity()
        ? new Evaluated(new Closure(closure.code(), List.copyOf(arguments)))
        : choose(closure.code(), arguments);
  }

  private static Closure unroll(Recursive function) {
    List<Match> codes = Terms.instantiateAll(function.group(), functionsOf(function.group()));
    return new Closure(codes.get(function.index()), List.of());
  }

  private static List<Expr> functionsOf(Bind<List<Name<Expr>>, List<Match>> group) {
    List<Expr> functions = new ArrayList<>();
    for (int i = 0; i < group.arity(); i++) {
      functions.add(new Evaluated(new Recursive(group, i)));
    }
    return functions;
  }

  /** The body of the first clause that matches, with values for its variables. */
  private Expr choose(Match match, List<Value> arguments) {
    for (Bind<List<Pattern>, Expr> clause : match.clauses()) {
      List<Expr> bound = new ArrayList<>();
      if (matchAll(clause.freshPattern(), arguments, bound)) {
        return Terms.instantiateAll(clause, bound);
      }
    }
    throw new ProgramException(
        match.at().value(), "no clause matches " + show(arguments) + "; add one that does");
  }

  private boolean matchAll(List<Pattern> patterns, List<Value> values, List<Expr> bound) {
    for (int i = 0; i < patterns.size(); i++) {
      if (!matches(patterns.get(i), values.get(i), bound)) {
        return false;
      }
    }
    return true;
  }

  /** Adds the values of the binders to {@code bound} from left to right, the library's order. */
  private boolean matches(Pattern pattern, Value value, List<Expr> bound) {
    if (pattern instanceof Pattern.Binder) {
      bound.add(new Evaluated(value));
    } else if (pattern instanceof Pattern.Abstraction abstraction) {
      meter.charge(value);
      // Rule 18: new atoms, swapped into both parts for the bound ones.
      Pair<Value, Value> parts = ((Value.Abstraction) value).scope().unbind().body();
      return matches(abstraction.binder(), parts.first(), bound)
          && matches(abstraction.body(), parts.second(), bound);
    } else if (pattern instanceof Pattern.Constructed constructed) {
      Constructed data = (Constructed) value;
      return data.constructor().equals(constructed.constructor())
          && (data.argument().isEmpty()
              || matches(constructed.argument().orElseThrow(), data.argument().get(), bound));
    } else if (pattern instanceof Pattern.Tuple tuple) {
      return matchAll(tuple.items(), ((Value.Tuple) value).items(), bound);
    } else if (pattern instanceof Pattern.Cons cons) {
      return value instanceof Cons list
          && matches(cons.head(), list.head(), bound)
          && matches(cons.tail(), list.tail(), bound);
    } else if (pattern instanceof Pattern.Nil) {
      return value instanceof Value.Nil;
    } else if (pattern instanceof Pattern.Literal literal) {
      return ((Int) value).value() == literal.value();
    }
    return true;
  }

  private String show(List<Value> values) {
    return ValuePrinter.excerpt(values, program);
  }
}

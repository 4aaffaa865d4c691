package dev.unbound.examples.freshml;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Patterns;
import dev.unbound.SetBind;
import dev.unbound.examples.common.Inference;
import dev.unbound.examples.common.Inference.Kind;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Type;
import dev.unbound.examples.freshml.Expr.Abstraction;
import dev.unbound.examples.freshml.Expr.App;
import dev.unbound.examples.freshml.Expr.Binary;
import dev.unbound.examples.freshml.Expr.Case;
import dev.unbound.examples.freshml.Expr.Constructor;
import dev.unbound.examples.freshml.Expr.Fn;
import dev.unbound.examples.freshml.Expr.Fresh;
import dev.unbound.examples.freshml.Expr.Fun;
import dev.unbound.examples.freshml.Expr.If;
import dev.unbound.examples.freshml.Expr.Let;
import dev.unbound.examples.freshml.Expr.ListOf;
import dev.unbound.examples.freshml.Expr.Literal;
import dev.unbound.examples.freshml.Expr.Swap;
import dev.unbound.examples.freshml.Expr.Tuple;
import dev.unbound.examples.freshml.Expr.Val;
import dev.unbound.examples.freshml.Expr.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Infers types, by the rules of the paper's Figure 2 and ML's polymorphism. */
final class Checker {
  private final Signature signature;
  private final Inference unifier;

  /** Opening a binder gives a fresh name, so one map serves every scope. */
  private final Map<Name<Expr>, SetBind<Name<Type>, Type>> variables = new HashMap<>();

  private Checker(Signature signature) {
    this.signature = signature;
    this.unifier = new Inference(": a type cannot contain itself", signature);
  }

  static Type typeOf(Program program) {
    Checker checker = new Checker(new Signature(program.datatypes()));
    return checker
        .unifier
        .result(program.result().at().value(), checker.infer(program.result()))
        .get(0);
  }

  private Type infer(Expr expr) {
    if (expr instanceof Var variable) {
      return unifier.instantiate(schemeOf(variable));
    } else if (expr instanceof Constructor constructor) {
      return unifier.instantiate(signature.schemeOf(constructor.name()));
    } else if (expr instanceof Literal) {
      return Type.INT;
    } else if (expr instanceof Tuple tuple) {
      return Type.tuple(tuple.items().stream().map(this::infer).toList());
    } else if (expr instanceof ListOf list) {
      Type item = unifier.unknown();
      list.items().forEach(each -> check(each, item));
      return Type.list(item);
    } else if (expr instanceof Binary binary) {
      return infer(binary);
    } else if (expr instanceof Abstraction abstraction) {
      Type binder = check(abstraction.binder(), unifier.unknown(Kind.BINDER));
      return Type.of(Type.ABSTRACTION, binder, infer(abstraction.body()));
    } else if (expr instanceof Swap swap) {
      check(swap.second(), check(swap.first(), unifier.unknown(Kind.NAME)));
      return infer(swap.body());
    } else if (expr instanceof App app) {
      return call(app);
    } else if (expr instanceof Fn fn) {
      Type parameter = unifier.unknown();
      return Type.function(parameter, check(fn.match(), List.of(parameter), unifier.unknown()));
    } else if (expr instanceof Case split) {
      return check(split.match(), List.of(infer(split.subject())), unifier.unknown());
    } else if (expr instanceof If test) {
      check(test.condition(), Type.BOOL);
      return check(test.otherwise(), infer(test.then()));
    }
    return infer(declare((Let) expr));
  }

  private Type call(App app) {
    Type function = unifier.head(infer(app.function()));
    if (!(function instanceof Type.Applied known && known.constructor().equals(Type.ARROW))) {
      function =
          unifier.require(
              Type.function(unifier.unknown(), unifier.unknown()),
              function,
              app.function().at().value());
    }
    List<Type> parts = ((Type.Applied) function).arguments();
    check(app.argument(), parts.get(0));
    return parts.get(1);
  }

  private SetBind<Name<Type>, Type> schemeOf(Var variable) {
    SetBind<Name<Type>, Type> scheme = variables.get(variable.name());
    if (scheme == null) {
      throw new ProgramException(
          variable.at().value(),
          "'%s' is not defined; declare it first with 'val', 'fun', 'fresh' or 'datatype'"
              .formatted(variable.name().text()));
    }
    return scheme;
  }

  private Type infer(Binary binary) {
    return switch (binary.operator()) {
      case EQUAL -> {
        check(binary.right(), check(binary.left(), unifier.unknown(Kind.EQUALITY)));
        yield Type.BOOL;
      }
      case CONS -> check(binary.right(), Type.list(infer(binary.left())));
      case APPEND -> check(binary.right(), check(binary.left(), anyList()));
      case PLUS, MINUS, TIMES -> check(binary.right(), check(binary.left(), Type.INT));
    };
  }

  /** Gives types to the variables of a declaration, and returns the expression under it. */
  private Expr declare(Let let) {
    if (let instanceof Fresh fresh) {
      Opened<Name<Expr>, Expr> opened = fresh.scope().unbind();
      assume(
          opened.pattern(), fresh.type().map(Type::of).orElseGet(() -> unifier.unknown(Kind.NAME)));
      return opened.body();
    }
    if (let instanceof Val val) {
      Opened<Pattern, Expr> opened = val.scope().unbind();
      Type type = unifier.inDefinition(() -> check(opened.pattern(), infer(val.value())));
      if (!(val.value() instanceof Fn || val.value() instanceof Var)) {
        // It may have made an atom, which must not pass for one of two types.
        unifier.fixNames(type);
      }
      generalise(Patterns.binders(Expr.class, opened.pattern()), val.at().value());
      return opened.body();
    }
    Fun fun = (Fun) let;
    var both = Bind.unbind2(fun.group(), fun.scope()).orElseThrow();
    unifier.inDefinition(() -> checkGroup(both.first().pattern(), both.first().body()));
    generalise(both.first().pattern(), fun.at().value());
    return both.second().body();
  }

  private List<Type> checkGroup(List<Name<Expr>> names, List<Match> definitions) {
    // Every function has its shape before any body is checked, so a wrong call is blamed itself.
    List<Supplier<Type>> bodies = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Match match = definitions.get(i);
      List<Type> parameters = Stream.generate(unifier::unknown).limit(match.arity()).toList();
      Type result = unifier.unknown();
      Type type = result;
      for (int last = parameters.size() - 1; last >= 0; last--) {
        type = Type.function(parameters.get(last), type);
      }
      assume(names.get(i), type);
      bodies.add(() -> check(match, parameters, result));
    }
    return bodies.stream().map(Supplier::get).toList();
  }

  private void assume(Name<Expr> variable, Type type) {
    variables.put(variable, SetBind.of(List.of(), type));
  }

  private void generalise(List<Name<Expr>> defined, Position at) {
    for (Name<Expr> variable : defined) {
      variables.computeIfPresent(
          variable, (name, scheme) -> unifier.generalise(unifier.instantiate(scheme), at));
    }
  }

  private Type check(Expr expr, Type expected) {
    return unifier.require(expected, infer(expr), expr.at().value());
  }

  private Type check(Match match, List<Type> parameters, Type result) {
    for (Bind<List<Pattern>, Expr> clause : match.clauses()) {
      Opened<List<Pattern>, Expr> opened = clause.unbind();
      for (int i = 0; i < parameters.size(); i++) {
        check(opened.pattern().get(i), parameters.get(i));
      }
      check(opened.body(), result);
    }
    return result;
  }

  private Type check(Pattern pattern, Type expected) {
    return unifier.require(expected, infer(pattern), pattern.at().value());
  }

  private Type infer(Pattern pattern) {
    if (pattern instanceof Pattern.Binder binder) {
      Type type = unifier.unknown();
      assume(binder.name(), type);
      return type;
    } else if (pattern instanceof Pattern.Literal) {
      return Type.INT;
    } else if (pattern instanceof Pattern.Tuple tuple) {
      return Type.tuple(tuple.items().stream().map(this::infer).toList());
    } else if (pattern instanceof Pattern.Nil) {
      return anyList();
    } else if (pattern instanceof Pattern.Cons cons) {
      return check(cons.tail(), Type.list(infer(cons.head())));
    } else if (pattern instanceof Pattern.Abstraction abstraction) {
      Type binder = check(abstraction.binder(), unifier.unknown(Kind.BINDER));
      return Type.of(Type.ABSTRACTION, binder, infer(abstraction.body()));
    } else if (pattern instanceof Pattern.Constructed constructed) {
      return infer(constructed);
    }
    return unifier.unknown();
  }

  private Type infer(Pattern.Constructed pattern) {
    Type.Applied type =
        (Type.Applied) unifier.instantiate(signature.schemeOf(pattern.constructor()));
    boolean takesArgument = type.constructor().equals(Type.ARROW);
    if (takesArgument != pattern.argument().isPresent()) {
      throw new ProgramException(
          pattern.at().value(),
          (takesArgument
                  ? "the constructor '%1$s' needs an argument, as in (%1$s _)"
                  : "the constructor '%s' takes no argument")
              .formatted(pattern.constructor()));
    }
    pattern.argument().ifPresent(argument -> check(argument, type.arguments().get(0)));
    return takesArgument ? type.arguments().get(1) : type;
  }

  private Type anyList() {
    return Type.list(unifier.unknown());
  }
}

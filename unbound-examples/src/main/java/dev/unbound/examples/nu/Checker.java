package dev.unbound.examples.nu;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.examples.common.Inference;
import dev.unbound.examples.common.Inference.Kind;
import dev.unbound.examples.common.Level;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.Type;
import dev.unbound.examples.nu.Expr.App;
import dev.unbound.examples.nu.Expr.Binary;
import dev.unbound.examples.nu.Expr.Bool;
import dev.unbound.examples.nu.Expr.Computation;
import dev.unbound.examples.nu.Expr.If;
import dev.unbound.examples.nu.Expr.Lam;
import dev.unbound.examples.nu.Expr.Let;
import dev.unbound.examples.nu.Expr.Local;
import dev.unbound.examples.nu.Expr.New;
import dev.unbound.examples.nu.Expr.Operator;
import dev.unbound.examples.nu.Expr.Tuple;
import dev.unbound.examples.nu.Expr.Unary;
import dev.unbound.examples.nu.Expr.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Infers the simple types of Figure 5. Nothing is generalised, so a {@code let} is a redex. */
final class Checker {
  private static final Type NAME = Type.of("Name");
  private static final Type BOOL = Type.of("Bool");
  private static final Type INT = Type.of("Int");

  /** The paper counts constants among the names, so {@code ==} takes any base type. */
  private static final class BaseTypes implements Inference.Rules {
    @Override
    public Optional<String> refusal(Kind kind, Type.Applied type) {
      return type.arguments().isEmpty()
          ? Optional.empty()
          : Optional.of(": '==' compares names and constants, not functions or pairs");
    }

    @Override
    public Type names() {
      return NAME;
    }
  }

  private final Inference unifier =
      new Inference(": a type cannot contain itself", new BaseTypes());

  /** Opened names are fresh, so one table serves all scopes. */
  private final Map<Name<Expr>, Type> context = new HashMap<>();

  private Checker() {}

  static Type typeOf(Expr program) {
    Checker checker = new Checker();
    return checker.unifier.result(new Position(1, 1), checker.infer(program)).get(0);
  }

  private Type infer(Expr term) {
    if (term instanceof Var variable) {
      return requireNonNull(context.get(variable.name()), "the parser has checked scopes");
    } else if (term instanceof Lam lam) {
      Type parameter = unifier.unknown();
      return Type.function(parameter, inferUnder(lam.scope(), parameter));
    } else if (term instanceof Tuple pair) {
      return Type.tuple(List.of(infer(pair.first()), infer(pair.second())));
    } else if (term instanceof Computation computation) {
      return infer(computation, computation.at().value());
    }
    return term instanceof Local ? NAME : term instanceof Bool ? BOOL : INT;
  }

  private Type infer(Computation term, Position at) {
    if (term instanceof New fresh) {
      return infer(fresh.scope().unbind().body());
    } else if (term instanceof Let let) {
      return inferUnder(let.scope(), infer(let.value()));
    } else if (term instanceof App app) {
      Type parameter = unifier.unknown();
      Type result = unifier.unknown();
      check(app.function(), Type.function(parameter, result), at);
      check(app.argument(), parameter, at);
      return result;
    } else if (term instanceof If test) {
      check(test.condition(), BOOL, at);
      return check(test.otherwise(), infer(test.then()), at);
    } else if (term instanceof Binary binary) {
      Operator operator = binary.operator();
      Type operands = operator == Operator.EQUAL ? unifier.unknown(Kind.NAME) : INT;
      check(binary.right(), check(binary.left(), operands, at), at);
      return operator.level() == Level.COMPARISON ? BOOL : INT;
    }
    Unary unary = (Unary) term;
    List<Type> halves = List.of(unifier.unknown(), unifier.unknown());
    return switch (unary.primitive()) {
      case FIRST, SECOND -> {
        check(unary.operand(), Type.tuple(halves), at);
        yield halves.get(unary.primitive() == Expr.Primitive.FIRST ? 0 : 1);
      }
      case IS_PAIR, IS_NAME -> {
        infer(unary.operand());
        yield BOOL;
      }
    };
  }

  private Type inferUnder(Bind<Name<Expr>, Expr> scope, Type parameter) {
    Opened<Name<Expr>, Expr> opened = scope.unbind();
    context.put(opened.pattern(), parameter);
    return infer(opened.body());
  }

  private Type check(Expr term, Type expected, Position at) {
    return unifier.require(expected, infer(term), at);
  }
}

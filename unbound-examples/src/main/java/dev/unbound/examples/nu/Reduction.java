package dev.unbound.examples.nu;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.nu.Expr.App;
import dev.unbound.examples.nu.Expr.Atom;
import dev.unbound.examples.nu.Expr.Binary;
import dev.unbound.examples.nu.Expr.Bool;
import dev.unbound.examples.nu.Expr.Computation;
import dev.unbound.examples.nu.Expr.If;
import dev.unbound.examples.nu.Expr.Int;
import dev.unbound.examples.nu.Expr.Lam;
import dev.unbound.examples.nu.Expr.Let;
import dev.unbound.examples.nu.Expr.Local;
import dev.unbound.examples.nu.Expr.New;
import dev.unbound.examples.nu.Expr.Operator;
import dev.unbound.examples.nu.Expr.Primitive;
import dev.unbound.examples.nu.Expr.Tuple;
import dev.unbound.examples.nu.Expr.Unary;
import dev.unbound.examples.nu.Expr.Value;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The reduction rules, and the single steps that they make. */
final class Reduction {
  private Reduction() {}

  /** The rules of the paper's Figure 2. */
  enum Rule {
    BETA,
    DELTA,
    EQ,
    NU_LAMBDA,
    NU_PAIR,
    NU_NAME
  }

  /** The rule that a step used, the term that it left, and where its redex was written. */
  record Step(Rule rule, Expr result, Position at) {
    Step within(UnaryOperator<Expr> context) {
      return new Step(rule, context.apply(result), at);
    }
  }

  /** Contracts the redex in an evaluation context. Empty for a value or a stuck term. */
  static Optional<Step> standard(Expr term) {
    return contract(term).or(() -> Focus.of(term).flatMap(Reduction::standard));
  }

  private static Optional<Step> standard(Focus focus) {
    return standard(focus.part()).map(step -> step.within(focus.frame()::plug));
  }

  /** Contracts the leftmost outermost redex, wherever it is. Empty for a normal form. */
  static Optional<Step> leftmost(Expr term) {
    return contract(term).or(() -> new FirstChild().reduce(term));
  }

  /** Takes a step in the first child that has one. */
  private static final class FirstChild {
    private Optional<Step> taken = Optional.empty();

    Optional<Step> reduce(Expr parent) {
      Expr result = Terms.mapChildren(Expr.class, this::visit, parent);
      return taken.map(step -> new Step(step.rule(), result, step.at()));
    }

    private Expr visit(Expr child) {
      if (taken.isPresent()) {
        return child;
      }
      taken = leftmost(child);
      return taken.map(Step::result).orElse(child);
    }
  }

  /** Contracts the term if it is itself a redex. */
  static Optional<Step> contract(Expr term) {
    if (term instanceof App app && app.function() instanceof Lam lam) {
      return step(app, Rule.BETA, Terms.instantiate(lam.scope(), app.argument()));
    }
    if (term instanceof Let let) {
      return step(let, Rule.BETA, Terms.instantiate(let.scope(), let.value()));
    }
    if (term instanceof If test && test.condition() instanceof Bool condition) {
      return step(test, Rule.DELTA, condition.value() ? test.then() : test.otherwise());
    }
    if (term instanceof Unary unary && unary.operand() instanceof Value operand) {
      return primitive(unary, operand);
    }
    if (term instanceof Binary b && b.left() instanceof Atom x && b.right() instanceof Atom y) {
      return operator(b, x, y);
    }
    return term instanceof New fresh ? pushInside(fresh) : Optional.empty();
  }

  /** The three rules for {@code new} are one: it moves onto each child of a value. */
  private static Optional<Step> pushInside(New fresh) {
    Opened<Name<Local>, Expr> opened = fresh.scope().unbind();
    Name<Local> name = opened.pattern();
    if (!(opened.body() instanceof Value value) || value.equals(new Local(name))) {
      return Optional.empty();
    }
    return step(
        fresh,
        value instanceof Lam
            ? Rule.NU_LAMBDA
            : value instanceof Tuple ? Rule.NU_PAIR : Rule.NU_NAME,
        Terms.mapChildren(Expr.class, child -> new New(Bind.of(name, child), fresh.at()), value));
  }

  private static Optional<Step> primitive(Unary redex, Value operand) {
    Primitive primitive = redex.primitive();
    return switch (primitive) {
      case IS_PAIR -> step(redex, Rule.DELTA, new Bool(operand instanceof Tuple));
      case IS_NAME -> step(redex, Rule.DELTA, new Bool(operand instanceof Atom));
      case FIRST, SECOND ->
          operand instanceof Tuple pair
              ? step(redex, Rule.DELTA, primitive == Primitive.FIRST ? pair.first() : pair.second())
              : Optional.empty();
    };
  }

  private static Optional<Step> operator(Binary redex, Atom left, Atom right) {
    Operator operator = redex.operator();
    if (operator == Operator.EQUAL) {
      return step(redex, Rule.EQ, new Bool(left.equals(right)));
    }
    if (!(left instanceof Int x && right instanceof Int y)) {
      return Optional.empty();
    }
    try {
      return step(
          redex,
          Rule.DELTA,
          switch (operator) {
            case PLUS -> new Int(Math.addExact(x.value(), y.value()));
            case MINUS -> new Int(Math.subtractExact(x.value(), y.value()));
            case TIMES -> new Int(Math.multiplyExact(x.value(), y.value()));
            default -> new Bool(x.value() < y.value());
          });
    } catch (ArithmeticException overflow) {
      // Stuck, and not an exception: another order of reduction may discard this term.
      return Optional.empty();
    }
  }

  private static Optional<Step> step(Computation redex, Rule rule, Expr result) {
    return Optional.of(new Step(rule, result, redex.at().value()));
  }
}

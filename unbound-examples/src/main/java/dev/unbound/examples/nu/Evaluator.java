package dev.unbound.examples.nu;

import dev.unbound.Ignore;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.SizeLimit;
import dev.unbound.examples.common.Tokens;
import dev.unbound.examples.nu.Expr.App;
import dev.unbound.examples.nu.Expr.Atom;
import dev.unbound.examples.nu.Expr.Binary;
import dev.unbound.examples.nu.Expr.Computation;
import dev.unbound.examples.nu.Expr.Let;
import dev.unbound.examples.nu.Expr.Primitive;
import dev.unbound.examples.nu.Expr.Unary;
import dev.unbound.examples.nu.Expr.Value;
import dev.unbound.examples.nu.Focus.Frame;
import dev.unbound.examples.nu.Focus.Scope;
import dev.unbound.examples.nu.Reduction.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Takes the same steps as {@link Strategy#step}, without rebuilding the whole term after each.
 *
 * <p>The evaluation context is a stack. A {@code new} around a function or pair stays on it, open,
 * when the value is applied or projected. That is safe because {@code unbind} made its name fresh
 * for the argument, and it saves binding the name again in a term of any size.
 */
final class Evaluator {
  private final Strategy strategy;
  private final Fuel fuel;
  private final SizeLimit size;
  private int depth;

  private Evaluator(Strategy strategy, Fuel fuel, SizeLimit size) {
    this.strategy = strategy;
    this.fuel = fuel;
    this.size = size;
  }

  /** A term in which the strategy finds no redex: a value, or a stuck term. */
  static Expr evaluate(Expr term, Strategy strategy, Fuel fuel) {
    return evaluate(term, strategy, fuel, SizeLimit.forResult());
  }

  static Expr evaluate(Expr term, Strategy strategy, Fuel fuel, SizeLimit size) {
    return new Evaluator(strategy, fuel, size).run(term, List.of());
  }

  /** Evaluates a term under some scopes. Every list of scopes has the innermost first. */
  private Expr run(Expr start, List<Scope> around) {
    Deque<Frame> context = new ArrayDeque<>(around);
    Expr term = start;
    while (true) {
      term = descend(term, context);
      if (!(term instanceof Value value)) {
        return unwind(term, context);
      }
      List<Scope> scopes = leaveScopes(value, context);
      if (context.isEmpty() || context.peek() instanceof Scope) {
        return unwind(finishValue(value, scopes), context);
      }
      term = context.element().plug(value);
      Optional<Step> step = Reduction.contract(term);
      if (step.isPresent()) {
        spend(((Computation) term).at());
        context.pop();
        if (yieldsPartOfOperand(term)) {
          for (int i = scopes.size() - 1; i >= 0; i--) {
            context.push(scopes.get(i));
          }
        }
        term = step.get().result();
      } else if (awaitsRightOperand(term)) {
        context.pop();
      } else {
        return unwind(finishValue(value, scopes), context);
      }
    }
  }

  /** Pushes frames until the term in the hole is a value or an identifier. */
  private Expr descend(Expr start, Deque<Frame> context) {
    Expr term = start;
    while (term instanceof Computation) {
      if (term instanceof Let let) {
        spend(let.at());
        term = Reduction.contract(term).orElseThrow().result();
      } else {
        Focus focus = Focus.of(term).orElseThrow();
        context.push(focus.frame());
        fuel.requireDepth(context.size(), ((Computation) term).at().value());
        term = focus.part();
      }
    }
    return term;
  }

  /**
   * Pops the scopes that move inside the value, a step each. One stays if the value is its name.
   */
  private List<Scope> leaveScopes(Value value, Deque<Frame> context) {
    List<Scope> scopes = new ArrayList<>();
    while (context.peek() instanceof Scope scope && !scope.binds(value)) {
      spend(scope.at());
      context.pop();
      scopes.add(scope);
    }
    return scopes;
  }

  private void spend(Ignore<Position> redex) {
    fuel.spend(1, redex.value());
  }

  private static boolean yieldsPartOfOperand(Expr redex) {
    return redex instanceof App
        || (redex instanceof Unary unary
            && (unary.primitive() == Primitive.FIRST || unary.primitive() == Primitive.SECOND));
  }

  private static boolean awaitsRightOperand(Expr term) {
    return term instanceof Binary binary
        && binary.left() instanceof Atom
        && binary.right() instanceof Computation;
  }

  private Expr finishValue(Value value, List<Scope> scopes) {
    return Terms.mapChildren(Expr.class, child -> finish(child, scopes), value);
  }

  /** Rebuilds the term around a part that has no step left. */
  private Expr unwind(Expr part, Deque<Frame> context) {
    Expr term = part;
    for (Frame frame : context) {
      term = frame.plug(term, later -> finish(later, List.of()));
    }
    return term;
  }

  /** What becomes of a subterm outside every evaluation context. */
  private Expr finish(Expr subterm, List<Scope> scopes) {
    if (strategy == Strategy.STANDARD) {
      return unwind(subterm, new ArrayDeque<>(scopes));
    }
    // The parser's limit, so that a result can be read back. It also ends an infinite normal form.
    if (++depth > Tokens.MAX_DEPTH) {
      throw new ProgramException(
          String.format(
              Locale.ROOT,
              "the normal form is nested more than %,d deep, and may be infinite; --strategy standard stops at the outermost value",
              Tokens.MAX_DEPTH));
    }
    size.count(1);
    Expr normal = run(subterm, scopes);
    depth--;
    return normal;
  }
}

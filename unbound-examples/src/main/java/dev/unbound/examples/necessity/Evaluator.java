package dev.unbound.examples.necessity;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.necessity.Expr.Abstraction;
import dev.unbound.examples.necessity.Expr.App;
import dev.unbound.examples.necessity.Expr.Binary;
import dev.unbound.examples.necessity.Expr.Box;
import dev.unbound.examples.necessity.Expr.Case;
import dev.unbound.examples.necessity.Expr.Concretion;
import dev.unbound.examples.necessity.Expr.Define;
import dev.unbound.examples.necessity.Expr.Fix;
import dev.unbound.examples.necessity.Expr.If;
import dev.unbound.examples.necessity.Expr.Lam;
import dev.unbound.examples.necessity.Expr.Let;
import dev.unbound.examples.necessity.Expr.Literal;
import dev.unbound.examples.necessity.Expr.New;
import dev.unbound.examples.necessity.Expr.Projection;
import dev.unbound.examples.necessity.Expr.SupportApp;
import dev.unbound.examples.necessity.Expr.SupportLam;
import dev.unbound.examples.necessity.Expr.Tuple;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The small steps of Figure 3, for a well-typed term. The evaluation context is kept from one step
 * to the next, so that finding a redex does not start again from the root.
 */
final class Evaluator {
  private final Fuel fuel;

  /** The paper's S. */
  private final Map<Name<Symbol>, Type> created = new HashMap<>();

  private final Contraction contraction;

  /** The terms around the focus, innermost first, each as a function of its hole. */
  private final Deque<UnaryOperator<Expr>> frames = new ArrayDeque<>();

  private Expr focus;

  Evaluator(Expr program, Fuel fuel) {
    this.fuel = fuel;
    this.contraction = new Contraction(created.keySet(), fuel);
    this.focus = program;
  }

  /** The names created so far, with their types. */
  Map<Name<Symbol>, Type> names() {
    return Collections.unmodifiableMap(created);
  }

  /** The whole term as it stands. */
  Expr term() {
    Expr term = focus;
    for (UnaryOperator<Expr> frame : frames) {
      term = frame.apply(term);
    }
    return term;
  }

  /** Takes all the remaining steps, and returns the value. */
  Expr finish() {
    boolean moved;
    do {
      moved = step();
    } while (moved);
    return focus;
  }

  /** Takes one step, or returns false if the term is a value. */
  boolean step() {
    try {
      while (!(isValue(focus) && frames.isEmpty())) {
        if (isValue(focus)) {
          focus = frames.pop().apply(focus);
        } else if (focus instanceof Box box) {
          if (contract(box)) {
            return true;
          }
        } else if (focus instanceof Tuple pair && isValue(pair.first()) && isValue(pair.second())) {
          focus = new Tuple(pair.first(), pair.second(), new Ignore<>(true), pair.at());
        } else if (!descend(focus)) {
          fuel.spend();
          focus = reduce(focus);
          return true;
        }
      }
      return false;
    } catch (Fuel.Exhausted e) {
      throw e.orAt(focus.at().value());
    }
  }

  private static boolean isValue(Expr term) {
    return term instanceof Literal
        || term instanceof Lam
        || term instanceof SupportLam
        || (term instanceof Tuple pair && pair.evaluated().value())
        || (term instanceof Box box && box.contracted().value())
        || (term instanceof Abstraction abstraction && isValue(abstraction.body()));
  }

  /** Makes the box a value. That is a step only if there was something to contract. */
  @SuppressWarnings("ReferenceEquality") // The library returns the same object if nothing changed.
  private boolean contract(Box box) {
    Expr code = contraction.contract(box.code());
    focus = new Box(code, new Ignore<>(true), box.at());
    return code != box.code();
  }

  /** Moves the focus to the first operand that must be evaluated, if there is one. */
  private boolean descend(Expr term) {
    Ignore<Position> at = term.at();
    if (term instanceof App t) {
      return enter(t.function(), e -> new App(e, t.argument(), at))
          || enter(t.argument(), e -> new App(t.function(), e, at));
    }
    if (term instanceof Binary t) {
      return enter(t.left(), e -> new Binary(t.operator(), e, t.right(), at))
          || enter(t.right(), e -> new Binary(t.operator(), t.left(), e, at));
    }
    if (term instanceof Tuple t) {
      return enter(t.first(), e -> new Tuple(e, t.second(), at))
          || enter(t.second(), e -> new Tuple(t.first(), e, at));
    }
    if (term instanceof Projection t) {
      return enter(t.pair(), e -> new Projection(t.first(), e, at));
    }
    if (term instanceof If t) {
      return enter(t.condition(), e -> new If(e, t.then(), t.otherwise(), at));
    }
    if (term instanceof Let t) {
      return enter(t.value(), e -> new Let(t.unboxes(), e, t.scope(), at));
    }
    if (term instanceof Abstraction t) {
      return enter(t.body(), e -> new Abstraction(t.name(), e, at));
    }
    if (term instanceof Concretion t) {
      return enter(t.abstraction(), e -> new Concretion(e, t.name(), at));
    }
    if (term instanceof Define t) {
      return enter(t.value(), e -> new Define(t.name(), e, t.body(), at));
    }
    if (term instanceof SupportApp t) {
      return enter(t.function(), e -> new SupportApp(e, t.argument(), at));
    }
    return term instanceof Case t
        && enter(t.code(), e -> new Case(e, t.branches(), t.otherwise(), at));
  }

  private boolean enter(Expr operand, UnaryOperator<Expr> frame) {
    if (isValue(operand)) {
      return false;
    }
    frames.push(frame);
    fuel.requireDepth(frames.size(), operand.at().value());
    focus = operand;
    return true;
  }

  private Expr reduce(Expr redex) {
    if (redex instanceof App app && app.function() instanceof Lam lam) {
      return Terms.instantiate(lam.scope(), app.argument());
    }
    if (redex instanceof Projection projection && projection.pair() instanceof Tuple pair) {
      return projection.first() ? pair.first() : pair.second();
    }
    if (redex instanceof Fix fix) {
      return Terms.instantiate(fix.scope(), redex);
    }
    if (redex instanceof Let let) {
      return Terms.instantiate(
          let.scope(), let.unboxes() ? ((Box) let.value()).code() : let.value());
    }
    if (redex instanceof SupportApp app && app.function() instanceof SupportLam lam) {
      // Flattened, or a recursion that adds to its support would nest it ever deeper.
      return Terms.instantiate(lam.scope(), Support.of(paidFor(app.argument()).members()));
    }
    if (redex instanceof New fresh) {
      Opened<Name<Symbol>, Expr> opened = fresh.scope().unbind();
      created.put(opened.pattern(), fresh.type());
      return opened.body();
    }
    if (redex instanceof Concretion at && at.abstraction() instanceof Abstraction abstraction) {
      return Terms.swap(abstraction.name(), at.name(), paidFor(abstraction.body()));
    }
    if (redex instanceof Define define) {
      return contraction.resolve(define.name(), define.value(), define.body());
    }
    if (redex instanceof Case match && match.code() instanceof Box box) {
      return select(match, paidFor(box.code()));
    }
    if (redex instanceof If choice && choice.condition() instanceof Literal literal) {
      return ((Constant.Bool) literal.value()).value() ? choice.then() : choice.otherwise();
    }
    if (redex instanceof Binary binary) {
      Constant result = binary.operator().apply(operand(binary.left()), operand(binary.right()));
      return new Literal(result, binary.at());
    }
    throw new IllegalStateException("a well-typed term is stuck: " + Printer.print(redex));
  }

  private Expr select(Case match, Expr code) {
    for (Bind<Pattern, Expr> branch : match.branches()) {
      Optional<Expr> body = new Matcher(created).enter(branch, code);
      if (body.isPresent()) {
        return body.get();
      }
    }
    return match.otherwise();
  }

  // A step that reads something large pays for its size. Otherwise a loop whose data grows would
  // take hours to use up its fuel.

  private Expr paidFor(Expr term) {
    Terms.subterms(Expr.class, term).forEach(node -> fuel.spend());
    return term;
  }

  private Support paidFor(Support support) {
    fuel.spend(support.members().size());
    return support;
  }

  private BigInteger operand(Expr value) {
    BigInteger integer = ((Constant.Int) ((Literal) value).value()).value();
    // A step for every two bits past the first 64.
    fuel.spend(Math.max(0, integer.bitLength() - Long.SIZE + 1) / 2);
    return integer;
  }
}

package dev.unbound.examples.necessity;

import com.google.common.collect.MapMaker;
import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.necessity.Expr.Box;
import dev.unbound.examples.necessity.Expr.Define;
import dev.unbound.examples.necessity.Expr.Mention;
import java.util.Collections;
import java.util.Set;

/**
 * The two operations that work on one level of code. Both stop at a box, which makes them the
 * language's own and not {@link Terms#subst}. The library opens the binders on the way, so no
 * variable is captured. Each node that they visit costs a step of fuel.
 */
final class Contraction {
  private final Set<Name<Symbol>> created;
  private final Fuel fuel;

  /**
   * By identity: the code of earlier boxes, which need not be read again where it is spliced in.
   */
  private final Set<Expr> finished = Collections.newSetFromMap(new MapMaker().weakKeys().makeMap());

  /** Any name that is not among those {@code created} belongs to a {@code new} in the code. */
  Contraction(Set<Name<Symbol>> created, Fuel fuel) {
    this.created = created;
    this.fuel = fuel;
  }

  /** Carries out the definitions of names from outside the code, or returns the same object. */
  Expr contract(Expr code) {
    Expr result = contractPart(code);
    finished.add(result);
    return result;
  }

  private Expr contractPart(Expr code) {
    fuel.spend();
    if (code instanceof Box || finished.contains(code)) {
      return code;
    }
    Expr inner = Terms.mapChildren(Expr.class, this::contractPart, code);
    return inner instanceof Define define && created.contains(define.name())
        ? resolve(define.name(), define.value(), define.body())
        : inner;
  }

  /** The paper's {value/name}term. */
  Expr resolve(Name<Symbol> name, Expr value, Expr term) {
    fuel.spend();
    if (term instanceof Box) {
      return term;
    }
    if (term instanceof Mention mention && mention.name().equals(name)) {
      return value;
    }
    if (term instanceof Define inner && inner.name().equals(name)) {
      return new Define(name, resolve(name, value, inner.value()), inner.body(), inner.at());
    }
    return Terms.mapChildren(Expr.class, part -> resolve(name, value, part), term);
  }
}

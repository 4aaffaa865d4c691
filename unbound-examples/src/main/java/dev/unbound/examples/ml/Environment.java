package dev.unbound.examples.ml;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * The values that one call can see. It grows as the call makes definitions.
 *
 * <p>Opened names are fresh, so a definition never replaces another, and cannot disturb a function
 * that holds this environment. That such a function sees later ones is what makes {@code letrec}
 * recursive.
 */
final class Environment {
  private PMap<Name<Expr>, Value> values = HashTreePMap.empty();

  /** For a call of a function that was made here, in constant time. */
  Environment copy() {
    Environment copy = new Environment();
    copy.values = values;
    return copy;
  }

  void define(Name<Expr> name, Value value) {
    values = values.plus(name, value);
  }

  Value lookUp(Name<Expr> name) {
    return requireNonNull(values.get(name));
  }
}

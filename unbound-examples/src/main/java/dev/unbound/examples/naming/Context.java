package dev.unbound.examples.naming;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Literal;
import dev.unbound.examples.naming.Expr.Var;
import java.util.Map;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * The denotations of the names in scope. Freeing does not change it.
 *
 * @param heap a closed heap H. It stands for the paper's tr(H), unfolded as far as it is read
 * @param bindings what has been added since
 */
record Context(Map<Name<Expr>, Expr> heap, PMap<Name<Expr>, Denotation> bindings) {
  static Context of(Map<Name<Expr>, Expr> heap) {
    return new Context(heap, HashTreePMap.empty());
  }

  Context with(Name<Expr> name, Denotation denotation) {
    return new Context(heap, bindings.plus(name, denotation));
  }

  Denotation lookUp(Name<Expr> name) {
    Denotation bound = bindings.get(name);
    return bound != null ? bound : of(heap).translate(requireNonNull(heap.get(name)));
  }

  private Denotation translate(Expr value) {
    if (value instanceof Var next) {
      return new Denotation.Pointer(next, () -> lookUp(next.name()));
    }
    return value instanceof Lam lam
        ? new Denotation.Closure(lam, this)
        : new Denotation.Int((Literal) value);
  }
}

package calc;

import calc.Expr.Let;
import calc.Expr.Var;
import dev.unbound.Name;
import dev.unbound.ScopeTree;
import dev.unbound.ScopeTree.Node;
import java.util.HashMap;
import java.util.Map;

final class Inliner {
  private final ScopeTree<Expr> tree;
  private final Map<Name<Expr>, Expr> values = new HashMap<>();

  private Inliner(Expr program) {
    tree = ScopeTree.of(Expr.class, program);
  }

  static Expr inline(Expr program) {
    Inliner pass = new Inliner(program);
    return pass.tree.rewrite(pass::rewrite);
  }

  private Expr rewrite(Node<Expr> node, Expr term) {
    Expr result = term;
    if (term instanceof Var variable) {
      result = values.getOrDefault(variable.name(), term);
    } else if (term instanceof Let let && values.containsKey(nameOf(let))) {
      result = tree.open(let.scope()).body();
    }
    Node<Expr> parent = node.parent().orElse(null);
    if (parent != null && parent.term() instanceof Let let && !node.sees(nameOf(let))) {
      if (tree.uses(nameOf(let)).size() <= 1) {
        values.put(nameOf(let), result);
      }
    }
    return result;
  }

  private Name<Expr> nameOf(Let let) {
    return tree.open(let.scope()).pattern().first();
  }
}

package dev.unbound.benchmarks.passes;

import dev.unbound.Name;
import dev.unbound.ScopeTree;
import dev.unbound.ScopeTree.Node;
import dev.unbound.benchmarks.passes.Expr.Let;
import dev.unbound.benchmarks.passes.Expr.Var;
import java.util.HashMap;
import java.util.Map;

/** Counts the uses of each let in one walk, and in the next inlines those that are used once. */
final class UsedOnce {
  private UsedOnce() {}

  static Expr library(Expr program) {
    ScopeTree<Expr> tree = ScopeTree.of(Expr.class, program);
    Map<Name<?>, Expr> values = new HashMap<>();
    return tree.rewrite(
        (node, term) -> {
          Expr result = term;
          if (term instanceof Var variable) {
            result = values.getOrDefault(variable.name(), term);
          } else if (term instanceof Let let) {
            var opened = tree.open(let.scope());
            result = values.containsKey(opened.pattern().name()) ? opened.body() : term;
          }
          // A let's value is its child that does not see the name, and comes before the body.
          Node<Expr> parent = node.parent().orElse(node);
          if (parent != node && parent.term() instanceof Let let && node.binders().isEmpty()) {
            Name<Expr> name = tree.open(let.scope()).pattern().name();
            if (tree.uses(name).size() == 1) {
              values.put(name, result);
            }
          }
          return result;
        });
  }

  static Plain byHand(Plain program) {
    Map<Symbol, Integer> uses = new HashMap<>();
    count(program, uses);
    return inline(program, uses, new HashMap<>());
  }

  private static void count(Plain term, Map<Symbol, Integer> uses) {
    if (term instanceof Plain.Var variable) {
      uses.merge(variable.name(), 1, Integer::sum);
    } else if (term instanceof Plain.Let let) {
      count(let.value(), uses);
      count(let.body(), uses);
    } else if (term instanceof Plain.Add add) {
      count(add.left(), uses);
      count(add.right(), uses);
    } else if (term instanceof Plain.App app) {
      count(app.function(), uses);
      count(app.argument(), uses);
    } else if (term instanceof Plain.Lam lam) {
      count(lam.body(), uses);
    } else if (term instanceof Plain.Project project) {
      count(project.tuple(), uses);
    } else if (term instanceof Plain.Tuple tuple) {
      tuple.items().forEach(item -> count(item, uses));
    } else if (term instanceof Plain.LetRec group) {
      group.defs().forEach(def -> count(def.value(), uses));
      count(group.body(), uses);
    }
  }

  private static Plain inline(Plain term, Map<Symbol, Integer> uses, Map<Symbol, Plain> values) {
    if (term instanceof Plain.Var variable) {
      return values.getOrDefault(variable.name(), term);
    }
    if (term instanceof Plain.Let let && uses.getOrDefault(let.name(), 0) == 1) {
      values.put(let.name(), inline(let.value(), uses, values));
      return inline(let.body(), uses, values);
    }
    return Plains.mapChildren(child -> inline(child, uses, values), term);
  }
}

package dev.unbound.benchmarks.passes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The traversals that the hand-written passes share. All go from left to right. */
final class Plains {
  private Plains() {}

  static Plain mapChildren(UnaryOperator<Plain> rule, Plain term) {
    if (term instanceof Plain.Var || term instanceof Plain.Lit) {
      return term;
    } else if (term instanceof Plain.Let let) {
      return new Plain.Let(let.name(), rule.apply(let.value()), rule.apply(let.body()));
    } else if (term instanceof Plain.Add add) {
      return new Plain.Add(rule.apply(add.left()), rule.apply(add.right()));
    } else if (term instanceof Plain.App app) {
      return new Plain.App(rule.apply(app.function()), rule.apply(app.argument()));
    } else if (term instanceof Plain.Lam lam) {
      return new Plain.Lam(lam.parameter(), rule.apply(lam.body()));
    } else if (term instanceof Plain.Project project) {
      return new Plain.Project(rule.apply(project.tuple()), project.index());
    } else if (term instanceof Plain.Tuple tuple) {
      List<Plain> items = new ArrayList<>(tuple.items().size());
      tuple.items().forEach(item -> items.add(rule.apply(item)));
      return new Plain.Tuple(items);
    }
    Plain.LetRec group = (Plain.LetRec) term;
    List<Plain.Def> defs = new ArrayList<>(group.defs().size());
    group.defs().forEach(def -> defs.add(new Plain.Def(def.name(), rule.apply(def.value()))));
    return new Plain.LetRec(defs, rule.apply(group.body()));
  }

  /** Bottom-up, once. */
  static Plain rewrite(UnaryOperator<Plain> rule, Plain term) {
    return rule.apply(mapChildren(child -> rewrite(rule, child), term));
  }

  static Plain substitute(Map<Symbol, Plain> values, Plain term) {
    return term instanceof Plain.Var variable
        ? values.getOrDefault(variable.name(), term)
        : mapChildren(child -> substitute(values, child), term);
  }

  /** In order of first occurrence. */
  static Set<Symbol> free(Plain term) {
    Set<Symbol> found = new LinkedHashSet<>();
    addFree(term, found);
    return found;
  }

  private static void addFree(Plain term, Set<Symbol> found) {
    if (term instanceof Plain.Var variable) {
      found.add(variable.name());
    } else if (term instanceof Plain.Let let) {
      addFree(let.value(), found);
      addFree(let.body(), found);
      found.remove(let.name());
    } else if (term instanceof Plain.Add add) {
      addFree(add.left(), found);
      addFree(add.right(), found);
    } else if (term instanceof Plain.App app) {
      addFree(app.function(), found);
      addFree(app.argument(), found);
    } else if (term instanceof Plain.Lam lam) {
      addFree(lam.body(), found);
      found.remove(lam.parameter());
    } else if (term instanceof Plain.Project project) {
      addFree(project.tuple(), found);
    } else if (term instanceof Plain.Tuple tuple) {
      tuple.items().forEach(item -> addFree(item, found));
    } else if (term instanceof Plain.LetRec group) {
      group.defs().forEach(def -> addFree(def.value(), found));
      addFree(group.body(), found);
      group.defs().forEach(def -> found.remove(def.name()));
    }
  }

  /** A structural hash, which visits every node. */
  static int hash(Plain term) {
    if (term instanceof Plain.Var variable) {
      return mix(1, variable.name().id());
    } else if (term instanceof Plain.Lit literal) {
      return mix(2, literal.value());
    } else if (term instanceof Plain.Let let) {
      return mix(mix(mix(3, let.name().id()), hash(let.value())), hash(let.body()));
    } else if (term instanceof Plain.Add add) {
      return mix(mix(4, hash(add.left())), hash(add.right()));
    } else if (term instanceof Plain.App app) {
      return mix(mix(5, hash(app.function())), hash(app.argument()));
    } else if (term instanceof Plain.Lam lam) {
      return mix(mix(6, lam.parameter().id()), hash(lam.body()));
    } else if (term instanceof Plain.Project project) {
      return mix(mix(7, project.index()), hash(project.tuple()));
    } else if (term instanceof Plain.Tuple tuple) {
      int result = 8;
      for (Plain item : tuple.items()) {
        result = mix(result, hash(item));
      }
      return result;
    }
    Plain.LetRec group = (Plain.LetRec) term;
    int result = 9;
    for (Plain.Def def : group.defs()) {
      result = mix(mix(result, def.name().id()), hash(def.value()));
    }
    return mix(result, hash(group.body()));
  }

  private static int mix(int hash, int next) {
    return 31 * hash + next;
  }
}

package dev.unbound.benchmarks.passes;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.benchmarks.passes.Expr.Let;
import dev.unbound.benchmarks.passes.Expr.Var;
import java.util.HashMap;
import java.util.Map;

/** Removes each let whose value is alpha-equivalent to that of a let in scope. */
final class CommonSubexpressions {
  private CommonSubexpressions() {}

  static Expr library(Expr program) {
    return share(program, new HashMap<>());
  }

  private static Expr share(Expr term, Map<Expr, Name<Expr>> available) {
    if (!(term instanceof Let let)) {
      return Terms.mapChildren(Expr.class, child -> share(child, available), term);
    }
    var opened = let.scope().unbind();
    Name<Expr> name = opened.pattern().name();
    Expr value = share(opened.pattern().term(), available);
    Name<Expr> earlier = available.putIfAbsent(value, name);
    if (earlier != null) {
      return share(Terms.subst(name, new Var(earlier), opened.body()), available);
    }
    Expr body = share(opened.body(), available);
    available.remove(value);
    return Expr.let(name, value, body);
  }

  static Plain byHand(Plain program) {
    return new ByHand().share(program);
  }

  private static final class ByHand {
    private final Map<Plain, Symbol> available = new HashMap<>();
    private final Map<Symbol, Plain> replaced = new HashMap<>();
    private final Map<Symbol, Symbol> numbered = new HashMap<>();

    Plain share(Plain term) {
      if (term instanceof Plain.Var variable) {
        return replaced.getOrDefault(variable.name(), term);
      }
      if (!(term instanceof Plain.Let let)) {
        return Plains.mapChildren(this::share, term);
      }
      Plain value = share(let.value());
      numbered.clear();
      Plain key = key(value);
      Symbol earlier = available.putIfAbsent(key, let.name());
      if (earlier != null) {
        replaced.put(let.name(), new Plain.Var(earlier));
        return share(let.body());
      }
      Plain body = share(let.body());
      available.remove(key);
      return new Plain.Let(let.name(), value, body);
    }

    /** A copy with its binders numbered -1, -2 and so on, so that equals ignores their names. */
    private Plain key(Plain term) {
      if (term instanceof Plain.Var variable) {
        Symbol bound = numbered.get(variable.name());
        return bound == null ? term : new Plain.Var(bound);
      } else if (term instanceof Plain.Lam lam) {
        return new Plain.Lam(number(lam.parameter()), key(lam.body()));
      } else if (term instanceof Plain.Let let) {
        return new Plain.Let(number(let.name()), key(let.value()), key(let.body()));
      } else if (term instanceof Plain.LetRec group) {
        group.defs().forEach(def -> number(def.name()));
        return new Plain.LetRec(
            group.defs().stream()
                .map(def -> new Plain.Def(number(def.name()), key(def.value())))
                .toList(),
            key(group.body()));
      }
      return Plains.mapChildren(this::key, term);
    }

    private Symbol number(Symbol binder) {
      return numbered.computeIfAbsent(binder, unused -> new Symbol(-1 - numbered.size()));
    }
  }
}

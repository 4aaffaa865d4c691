package dev.unbound.examples.systemf;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.Opened;
import dev.unbound.ScopeTree;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.SizeLimit;
import dev.unbound.examples.systemf.Expr.Add;
import dev.unbound.examples.systemf.Expr.App;
import dev.unbound.examples.systemf.Expr.Lam;
import dev.unbound.examples.systemf.Expr.Let;
import dev.unbound.examples.systemf.Expr.TypeApp;
import dev.unbound.examples.systemf.Expr.TypeLam;
import dev.unbound.examples.systemf.Expr.Var;
import dev.unbound.examples.systemf.Type.Arrow;
import dev.unbound.examples.systemf.Type.Forall;
import dev.unbound.examples.systemf.Type.Int;
import dev.unbound.examples.systemf.Type.TypeVar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the types in one statement. A step of fuel is one pair of nodes compared. */
final class Checker {
  /**
   * What names mean. Every {@code unbind} gives a name that no other binder has, so these are plain
   * collections that only grow: nothing in them is ever shadowed.
   *
   * @param abbreviations expanded only when a rule needs it, so types print as they were written
   */
  record Context(
      Map<Name<Expr>, Type> variables,
      Set<Name<Type>> typeVariables,
      Map<Name<Type>, Type> abbreviations) {
    static Context empty() {
      return new Context(new HashMap<>(), new HashSet<>(), new HashMap<>());
    }
  }

  private final Context context;
  private final Fuel fuel;
  private long viewed;

  Checker(Context context, Fuel fuel) {
    this.context = context;
    this.fuel = fuel;
  }

  Type infer(Expr term) {
    if (term instanceof Var variable) {
      Type type = context.variables().get(variable.name());
      if (type == null) {
        throw fault(term, "unknown variable " + variable.name().text());
      }
      return type;
    }
    if (term instanceof Lam lam) {
      checkScope(lam.parameter());
      return new Arrow(lam.parameter(), inferUnder(lam.scope(), lam.parameter()));
    }
    if (term instanceof App app) {
      Type function = infer(app.function());
      if (!(unfold(function) instanceof Arrow arrow)) {
        String hint =
            unfold(function) instanceof Forall ? "; give it a type first, as in f [Int]" : "";
        throw fault(term, "expected a function, found type " + Printer.print(function) + hint);
      }
      check(app.argument(), arrow.parameter());
      return arrow.result();
    }
    if (term instanceof TypeLam lam) {
      Opened<Name<Type>, Expr> opened = lam.scope().unbind();
      context.typeVariables().add(opened.pattern());
      return new Forall(Bind.of(opened.pattern(), infer(opened.body())));
    }
    if (term instanceof TypeApp app) {
      Type function = infer(app.function());
      if (!(unfold(function) instanceof Forall forall)) {
        throw fault(term, "expected a forall type before [, found type " + Printer.print(function));
      }
      checkScope(app.argument());
      Type instance = Terms.instantiate(forall.scope(), app.argument());
      if (app.argument() instanceof Arrow || app.argument() instanceof Forall) {
        // Only such an argument makes a type larger, and it can double one.
        SizeLimit.forType(app.at().value()).countAll(Type.class, instance);
      }
      return instance;
    }
    if (term instanceof Let let) {
      return inferUnder(let.scope(), infer(let.value()));
    }
    if (term instanceof Add add) {
      check(add.left(), new Int());
      check(add.right(), new Int());
    }
    return new Int();
  }

  private Type inferUnder(Bind<Name<Expr>, Expr> scope, Type typeOfBinder) {
    Opened<Name<Expr>, Expr> opened = scope.unbind();
    context.variables().put(opened.pattern(), typeOfBinder);
    return infer(opened.body());
  }

  void check(Expr term, Type expected) {
    Type found = infer(term);
    if (!same(expected, found)) {
      NameScope names = Printer.namesOf(List.of(expected, found));
      throw fault(
          term,
          "expected type %s, found type %s"
              .formatted(Printer.print(expected, names), Printer.print(found, names)));
    }
  }

  /** Alpha-equivalence, looking through abbreviations. */
  private boolean same(Type a, Type b) {
    return Terms.equalsUpTo(Type.class, this::view, a, b);
  }

  private Type view(Type type) {
    // Nodes are viewed in pairs.
    fuel.spend(++viewed % 2);
    return unfold(type);
  }

  private Type unfold(Type type) {
    Type meaning =
        type instanceof TypeVar variable ? context.abbreviations().get(variable.name()) : null;
    return meaning == null ? type : unfold(meaning);
  }

  void checkScope(Type type) {
    for (Name<Type> name : Terms.freeNames(Type.class, type)) {
      if (!context.typeVariables().contains(name)) {
        TypeVar first = (TypeVar) ScopeTree.of(Type.class, type).uses(name).get(0).term();
        throw new ProgramException(first.at().value(), "unknown type " + name.text());
      }
    }
  }

  private static ProgramException fault(Expr term, String message) {
    return new ProgramException(term.at().value(), message);
  }
}

package dev.unbound.docs;

import dev.unbound.Name;
import dev.unbound.SetBind;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import dev.unbound.docs.Inferrer.Type.Arrow;
import dev.unbound.docs.Inferrer.Type.TypeVar;
import dev.unbound.docs.PassesTest.Expr;
import dev.unbound.docs.PassesTest.Expr.App;
import dev.unbound.docs.PassesTest.Expr.Lam;
import dev.unbound.docs.PassesTest.Expr.Let;
import dev.unbound.docs.PassesTest.Expr.Var;
import dev.unbound.unify.Outcome;
import dev.unbound.unify.Unifier;
import dev.unbound.unify.Unknown;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The type inference of docs/unification.md. */
final class Inferrer {
  @Syntax
  sealed interface Type {
    @Variable
    record TypeVar(Name<Type> name) implements Type {}

    record Arrow(Type from, Type to) implements Type {}
  }

  private Unifier<Type> unifier =
      Unifier.of(
          Type.class,
          type ->
              type instanceof TypeVar variable
                  ? Optional.of(new Unknown<>(variable.name(), List.of()))
                  : Optional.empty());

  private final Map<Name<Expr>, SetBind<Name<Type>, Type>> context = new HashMap<>();
  private final Deque<Type> parameters = new ArrayDeque<>();

  Type infer(Expr term) {
    if (term instanceof Var variable) {
      return Terms.instantiateEach(context.get(variable.name()), TypeVar::new);
    } else if (term instanceof App app) {
      Type result = new TypeVar(Name.fresh(Type.class, "a"));
      require(infer(app.function()), new Arrow(infer(app.argument()), result));
      return result;
    } else if (term instanceof Lam lam) {
      var opened = lam.scope().unbind();
      parameters.push(new TypeVar(Name.fresh(Type.class, "a")));
      context.put(opened.pattern(), SetBind.of(List.of(), parameters.element()));
      Type body = infer(opened.body());
      return new Arrow(parameters.pop(), body);
    }
    var opened = ((Let) term).scope().unbind();
    context.put(opened.pattern().first(), generalise(infer(opened.pattern().second().term())));
    return infer(opened.body());
  }

  SetBind<Name<Type>, Type> generalise(Type inferred) {
    Type type = unifier.apply(inferred);
    Set<Name<Type>> fixed = Terms.freeNames(Type.class, unifier.apply(List.copyOf(parameters)));
    Set<Name<Type>> own = new HashSet<>(Terms.freeNames(Type.class, type));
    own.removeAll(fixed);
    return SetBind.of(own, type);
  }

  private void require(Type a, Type b) {
    Outcome<Type> outcome = unifier.unify(a, b);
    if (outcome instanceof Outcome.Failed<Type> failed) {
      throw new IllegalArgumentException(
          failed.reason() + ": " + failed.at().left() + " is not " + failed.at().right());
    }
    unifier = ((Outcome.Solved<Type>) outcome).unifier();
  }
}

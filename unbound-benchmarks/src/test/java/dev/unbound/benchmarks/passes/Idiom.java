package dev.unbound.benchmarks.passes;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.benchmarks.passes.Expr.Add;
import dev.unbound.benchmarks.passes.Expr.App;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.Lam;
import dev.unbound.benchmarks.passes.Expr.Let;
import dev.unbound.benchmarks.passes.Expr.Lit;
import dev.unbound.benchmarks.passes.Expr.Project;
import dev.unbound.benchmarks.passes.Expr.Tuple;
import dev.unbound.benchmarks.passes.Expr.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Ways of using the library that cost a little at each binder, and must not cost its depth. */
enum Idiom {
  UNBIND_THEN_SUBST,
  INSTANTIATE_ALL,
  FREE_NAMES_DOWN,
  FREE_NAMES_UP,
  CLOSE_DOWN,
  CLOSE_UP,
  PEEK_UP,
  PEEK_UP_AFTER_EDIT,
  IS_CONSTANT_AFTER_EDIT,
  OCCURS_FREE_AFTER_BODY,
  SUBST_AFTER_BODY,
  REBIND_DOWN,
  FLOAT_ONE_BY_ONE,
  LAMBDAS_AS_KEYS,
  INLINE_SUMS;

  private static final Expr ZERO = new Lit(0);

  List<Nest> nests() {
    return switch (this) {
      case FREE_NAMES_DOWN, FREE_NAMES_UP, CLOSE_DOWN, CLOSE_UP, LAMBDAS_AS_KEYS ->
          List.of(Nest.CALLBACKS, Nest.CALLBACKS_ONE_FAR);
      case FLOAT_ONE_BY_ONE -> List.of(Nest.INVARIANT_LETS);
      case INLINE_SUMS -> List.of(Nest.CONSTANTS_20, Nest.CONSTANTS_40, Nest.CONSTANTS_200);
      default -> List.of(Nest.NEAR, Nest.FAR, Nest.BACK_90, Nest.BACK_120);
    };
  }

  /** The answers to an idiom's questions are part of its result, so that none can be put off. */
  Expr apply(Expr term) {
    List<Expr> answers = new ArrayList<>();
    Set<Expr> keys = new HashSet<>();
    UnaryOperator<Expr> listFree =
        looking(
            Lam.class,
            lam -> Terms.freeNames(Expr.class, lam).forEach(n -> answers.add(spelled(n))));
    UnaryOperator<Expr> peek =
        looking(Let.class, let -> answers.add(spelled(let.scope().freshPattern().name())));
    Expr result =
        switch (this) {
          case UNBIND_THEN_SUBST -> eliminate(term, Idiom::unbindThenSubst);
          case INSTANTIATE_ALL -> eliminate(term, s -> Terms.instantiateAll(s, List.of(ZERO)));
          case FREE_NAMES_DOWN -> down(listFree, term);
          case FREE_NAMES_UP -> Terms.rewrite(Expr.class, listFree, term);
          case CLOSE_DOWN -> ClosureConversion.libraryDown(term);
          case CLOSE_UP -> ClosureConversion.libraryUp(term);
          case PEEK_UP -> Terms.rewrite(Expr.class, peek, term);
          case PEEK_UP_AFTER_EDIT -> afterEdit(peek, term);
          case IS_CONSTANT_AFTER_EDIT -> afterEdit(Idiom::dropIfUnused, term);
          case OCCURS_FREE_AFTER_BODY -> DeadLets.occursFree(term);
          case SUBST_AFTER_BODY -> substAfterBody(term);
          case REBIND_DOWN -> down(Idiom::rebind, term);
          case FLOAT_ONE_BY_ONE -> down(Idiom::floatFirst, term);
          case LAMBDAS_AS_KEYS ->
              down(looking(Lam.class, lam -> answers.add(new Lit(keys.add(lam) ? 1 : 0))), term);
          case INLINE_SUMS -> down(Idiom::inlineSums, term);
        };
    return new App(result, new Tuple(answers));
  }

  private static Expr spelled(Name<Expr> name) {
    return new Lit(name.text().hashCode());
  }

  private static <N> UnaryOperator<Expr> looking(Class<N> type, Consumer<N> look) {
    return node -> {
      if (type.isInstance(node)) {
        look.accept(type.cast(node));
      }
      return node;
    };
  }

  private static Expr down(UnaryOperator<Expr> rule, Expr term) {
    return Terms.mapChildren(Expr.class, child -> down(rule, child), rule.apply(term));
  }

  /** Bottom-up, changing the deepest leaf, so that the rule meets only rebuilt binders. */
  private static Expr afterEdit(UnaryOperator<Expr> rule, Expr term) {
    return Terms.rewrite(Expr.class, e -> Nest.MARK.equals(e) ? ZERO : rule.apply(e), term);
  }

  private static Expr eliminate(Expr term, Function<Bind<Def, Expr>, Expr> step) {
    return term instanceof Let let ? eliminate(step.apply(let.scope()), step) : term;
  }

  private static Expr unbindThenSubst(Bind<Def, Expr> scope) {
    var opened = scope.unbind();
    return Terms.subst(opened.pattern().name(), ZERO, opened.body());
  }

  private static Expr dropIfUnused(Expr term) {
    return term instanceof Let let && let.scope().isConstant() ? let.scope().unbind().body() : term;
  }

  /** Boxes each let's value, and unboxes its uses once the body is done. */
  private static Expr substAfterBody(Expr term) {
    if (!(term instanceof Let let)) {
      return term;
    }
    var opened = let.scope().unbind();
    Name<Expr> name = opened.pattern().name();
    Expr body = Terms.subst(name, new Project(new Var(name), 0), substAfterBody(opened.body()));
    return Expr.let(name, new Tuple(List.of(opened.pattern().term())), body);
  }

  private static Expr rebind(Expr term) {
    if (!(term instanceof Let let)) {
      return term;
    }
    var opened = let.scope().unbind();
    return Expr.let(opened.pattern(), opened.body());
  }

  /** Swaps a lambda with the let that starts its body, if that does not use the parameter. */
  private static Expr floatFirst(Expr term) {
    if (term instanceof Lam lam) {
      var function = lam.scope().unbind();
      if (function.body() instanceof Let let) {
        var first = let.scope().unbind();
        if (!Terms.occursFree(function.pattern(), first.pattern().term())) {
          return Expr.let(first.pattern(), Expr.lambda(function.pattern(), first.body()));
        }
      }
    }
    return term;
  }

  /** Each sum is used once, so the result is no larger than the input. */
  private static Expr inlineSums(Expr term) {
    return term instanceof Let let && let.scope().freshPattern().term() instanceof Add sum
        ? inlineSums(Terms.instantiateAll(let.scope(), List.of(sum)))
        : term;
  }
}

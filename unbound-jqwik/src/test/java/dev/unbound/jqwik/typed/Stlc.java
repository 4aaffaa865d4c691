package dev.unbound.jqwik.typed;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import dev.unbound.jqwik.Rules;
import dev.unbound.jqwik.SyntaxArbitraries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;

/** The simply typed lambda calculus, with Booleans. */
final class Stlc {
  @Syntax
  sealed interface Type {}

  record Bool() implements Type {}

  record Fun(Type from, Type to) implements Type {}

  @Syntax
  sealed interface Term {}

  @Variable
  record Var(Name<Term> name) implements Term {}

  record Lit(boolean value) implements Term {}

  record Lam(Bind<Pair<Name<Term>, Embed<Type>>, Term> scope) implements Term {}

  record App(Term function, Term argument) implements Term {}

  static final Rules<Type, Term> RULES =
      Rules.of(Type.class, Term.class, SyntaxArbitraries.of(Type.class).withMaxSize(7))
          .rule(1, Type.class, (s, t) -> new Var(s.use(Term.class, t::equals).first()))
          .rule(1, Bool.class, (s, t) -> new Lit(s.draw(Arbitraries.of(true, false))))
          .rule(
              1,
              Fun.class,
              (s, f) -> {
                Name<Term> x = s.fresh(Term.class);
                return lam(x, f.from(), s.under(x, f.from(), f.to()));
              })
          .rule(
              1,
              Type.class,
              (s, t) -> {
                Type a = s.any();
                return new App(s.term(new Fun(a, t)), s.term(a));
              });

  private Stlc() {}

  static Term lam(Name<Term> x, Type type, Term body) {
    return new Lam(Bind.of(new Pair<>(x, new Embed<>(type)), body));
  }

  /** The assumptions of the patterns of some lambdas. */
  static Map<Name<?>, Type> context(List<Object> patterns) {
    Map<Name<?>, Type> context = new HashMap<>();
    for (Object pattern : patterns) {
      Pair<?, ?> parameter = (Pair<?, ?>) pattern;
      context.put((Name<?>) parameter.first(), (Type) ((Embed<?>) parameter.second()).term());
    }
    return context;
  }

  static Optional<Type> typeOf(Term term, Map<Name<?>, Type> context) {
    if (term instanceof Var v) {
      return Optional.ofNullable(context.get(v.name()));
    } else if (term instanceof Lam lam) {
      Opened<Pair<Name<Term>, Embed<Type>>, Term> opened = lam.scope().unbind();
      Type from = opened.pattern().second().term();
      Map<Name<?>, Type> inner = new HashMap<>(context);
      inner.put(opened.pattern().first(), from);
      return typeOf(opened.body(), inner).map(to -> new Fun(from, to));
    } else if (term instanceof App app) {
      return typeOf(app.function(), context).orElse(null) instanceof Fun f
          ? typeOf(app.argument(), context).filter(f.from()::equals).map(from -> f.to())
          : Optional.empty();
    }
    return Optional.of(new Bool());
  }

  static boolean isValue(Term term) {
    return term instanceof Lit || term instanceof Lam;
  }

  /** One step of call by name. */
  static Optional<Term> step(Term term) {
    if (!(term instanceof App app)) {
      return Optional.empty();
    }
    return app.function() instanceof Lam lam
        ? Optional.of(Terms.instantiateAll(lam.scope(), List.of(app.argument())))
        : step(app.function()).map(function -> new App(function, app.argument()));
  }
}

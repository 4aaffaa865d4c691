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
import dev.unbound.jqwik.Rules.Step;
import dev.unbound.jqwik.SyntaxArbitraries;
import net.jqwik.api.Arbitraries;

/** System F with bounded quantification, in which the bounds of two related types are equal. */
final class Fsub {
  @Syntax
  sealed interface Type {}

  record Top() implements Type {}

  @Variable
  record TVar(Name<Type> name) implements Type {}

  record Fun(Type from, Type to) implements Type {}

  record All(Bind<Pair<Name<Type>, Embed<Type>>, Type> scope) implements Type {}

  @Syntax
  sealed interface Term {}

  @Variable
  record Var(Name<Term> name) implements Term {}

  record Lam(Bind<Pair<Name<Term>, Embed<Type>>, Term> scope) implements Term {}

  record App(Term function, Term argument) implements Term {}

  record TLam(Bind<Pair<Name<Type>, Embed<Type>>, Term> scope) implements Term {}

  record TApp(Term function, Type argument) implements Term {}

  static final Rules<Type, Term> RULES =
      Rules.of(
              Type.class,
              Term.class,
              SyntaxArbitraries.of(Type.class)
                  .withMaxSize(17)
                  .withWeight(All.class, 2)
                  .withWeight(TVar.class, 3))
          .rule(1, Type.class, (s, t) -> new Var(s.use(Term.class, t::equals).first()))
          .rule(1, Fun.class, Fsub::abstraction)
          .rule(1, All.class, Fsub::typeAbstraction)
          .rule(1, Type.class, Fsub::application)
          .rule(1, Type.class, Fsub::typeApplication)
          .rule(1, Type.class, Fsub::subsumption);

  private Fsub() {}

  private static <S, T> Bind<Pair<Name<S>, Embed<Type>>, T> bind(Name<S> name, Type type, T body) {
    return Bind.of(new Pair<>(name, new Embed<>(type)), body);
  }

  static Type all(Name<Type> name, Type bound, Type body) {
    return new All(bind(name, bound, body));
  }

  private static Term abstraction(Step<Type, Term> s, Fun f) {
    Name<Term> x = s.fresh(Term.class);
    return new Lam(bind(x, f.from(), s.under(x, f.from(), f.to())));
  }

  private static Term typeAbstraction(Step<Type, Term> s, All all) {
    Opened<Pair<Name<Type>, Embed<Type>>, Type> opened = all.scope().unbind();
    Name<Type> a = opened.pattern().first();
    Type bound = opened.pattern().second().term();
    return new TLam(bind(a, bound, s.under(a, bound, opened.body())));
  }

  private static Term application(Step<Type, Term> s, Type t) {
    Type a = s.any();
    return new App(s.term(new Fun(a, t)), s.term(a));
  }

  private static Term typeApplication(Step<Type, Term> s, Type t) {
    Type argument = s.any();
    Name<Type> a = s.fresh(Type.class);
    Type general =
        Terms.rewrite(
            Type.class,
            part ->
                part.equals(argument) && s.draw(Arbitraries.of(false, true, true))
                    ? new TVar(a)
                    : part,
            t);
    Type bound = s.draw(Arbitraries.of(new Top(), argument));
    return new TApp(s.term(all(a, bound, general)), argument);
  }

  /** Anything is a {@code Top}, and a type variable is its bound. */
  private static Term subsumption(Step<Type, Term> s, Type t) {
    if (!(t instanceof Top)) {
      return s.term(new TVar(s.use(Type.class, t::equals).first()));
    }
    Type a = s.any();
    s.require(!a.equals(t));
    return s.term(a);
  }
}

package dev.unbound.jqwik;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Patterns;
import dev.unbound.Rec;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.jqwik.Expr.App;
import dev.unbound.jqwik.Expr.Def;
import dev.unbound.jqwik.Expr.Lam;
import dev.unbound.jqwik.Expr.Let;
import dev.unbound.jqwik.Expr.LetRec;
import dev.unbound.jqwik.Expr.LetStar;
import dev.unbound.jqwik.Expr.Match;
import dev.unbound.jqwik.Expr.Var;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Mistakes that users make. Each is one function with a switch, so the same check is seen to fail
 * with the mistake and to pass without it.
 */
enum Bug {
  /** Puts y for x, and keeps a lambda's text without looking for it in the value. */
  CAPTURING_SUBSTITUTION {
    @Override
    void check(Expr term, boolean wrong) {
      Expr y = new Var(Name.of(Expr.class, "y"));
      SyntaxChecks.respectsAlphaEquivalence(
          term, e -> substitute(Name.of(Expr.class, "x"), y, e, wrong));
    }

    private Expr substitute(Name<Expr> x, Expr value, Expr e, boolean wrong) {
      if (e instanceof Lam lam) {
        Opened<Name<Expr>, Expr> o = lam.scope().unbind();
        Name<Expr> plain = plain(o.pattern());
        boolean clashes =
            plain.equals(x)
                || Terms.occursFree(plain, e)
                || (!wrong && Terms.occursFree(plain, value));
        Name<Expr> binder = clashes ? o.pattern() : plain;
        Expr body = Terms.rename(o.pattern(), binder, o.body());
        return new Lam(Bind.of(binder, substitute(x, value, body, wrong)));
      }
      return e.equals(new Var(x))
          ? value
          : Terms.mapChildren(Expr.class, child -> substitute(x, value, child, wrong), e);
    }
  },

  PRINTER_IGNORES_SHADOWING {
    @Override
    SyntaxArbitrary<Expr> terms() {
      return Notation.TERMS.closed();
    }

    @Override
    void check(Expr term, boolean wrong) {
      SyntaxChecks.roundTrips(
          term,
          e -> Notation.print(e, (scope, name) -> wrong ? name.text() : scope.spell(name)),
          Notation::parse);
    }
  },

  ETA_WITHOUT_SIDE_CONDITION {
    @Override
    void check(Expr term, boolean wrong) {
      SyntaxChecks.addsNoFreeName(
          term,
          pass(
              e -> {
                if (!(e instanceof Lam lam)) {
                  return e;
                }
                Opened<Name<Expr>, Expr> o = lam.scope().unbind();
                return o.body() instanceof App app
                        && app.argument().equals(new Var(o.pattern()))
                        && (wrong || !Terms.occursFree(o.pattern(), app.function()))
                    ? app.function()
                    : e;
              }));
    }
  },

  /** A let becomes a letrec of the same texts, which its right-hand sides then see. */
  LET_AS_LETREC {
    @Override
    void check(Expr term, boolean wrong) {
      SyntaxChecks.respectsAlphaEquivalence(
          term,
          pass(
              e -> {
                if (!(e instanceof Let let && let.scope().arity() == 1)) {
                  return e;
                }
                Opened<List<Def>, Expr> o = let.scope().unbind();
                Def def = o.pattern().get(0);
                Name<Expr> name = wrong ? plain(def.name()) : def.name();
                return new LetRec(
                    Bind.of(
                        new Rec<>(List.of(new Def(name, def.value()))),
                        Terms.rename(def.name(), name, o.body())));
              }));
    }
  },

  LETREC_AS_LET {
    @Override
    void check(Expr term, boolean wrong) {
      SyntaxChecks.addsNoFreeName(
          term,
          pass(
              e -> {
                if (!(e instanceof LetRec letrec)) {
                  return e;
                }
                Opened<Rec<List<Def>>, Expr> o = letrec.scope().unbind();
                List<Def> defs = o.pattern().pattern();
                return wrong || isIndependent(defs) ? new Let(Bind.of(defs, o.body())) : e;
              }));
    }
  },

  SEQUENTIAL_LET_AS_PARALLEL {
    @Override
    void check(Expr term, boolean wrong) {
      SyntaxChecks.addsNoFreeName(
          term,
          pass(
              e -> {
                if (!(e instanceof LetStar let)) {
                  return e;
                }
                Opened<Telescope<Def>, Expr> o = let.scope().unbind();
                List<Def> defs = o.pattern().entries();
                return wrong || isIndependent(defs) ? new Let(Bind.of(defs, o.body())) : e;
              }));
    }
  },

  /** A match with one branch is replaced by that branch's body. */
  NAME_ESCAPES_ITS_BINDER {
    @Override
    void check(Expr term, boolean wrong) {
      SyntaxChecks.addsNoFreeName(
          term,
          pass(
              e ->
                  e instanceof Match match
                          && match.branches().size() == 1
                          && (wrong || match.branches().get(0).isConstant())
                      ? match.branches().get(0).unbind().body()
                      : e));
    }
  },

  /** Drops an unused lambda, but takes a type variable with its text for a use. */
  CONFUSES_TWO_SORTS {
    @Override
    void check(Expr term, boolean wrong) {
      SyntaxChecks.respectsAlphaEquivalence(
          term,
          pass(
              e -> {
                if (!(e instanceof Lam lam)) {
                  return e;
                }
                Opened<Name<Expr>, Expr> o = lam.scope().unbind();
                Name<?> asType = Name.of(Type.class, o.pattern().text());
                boolean used =
                    Terms.occursFree(o.pattern(), o.body())
                        || (wrong && Terms.occursFree(asType, o.body()));
                return used ? e : o.body();
              }));
    }
  },

  /** Eta-expands with a variable that is always {@code x}. */
  NAME_IS_NOT_FRESH {
    @Override
    void check(Expr term, boolean wrong) {
      SyntaxChecks.commutesWithRenaming(
          term,
          e -> {
            Name<Expr> x = wrong ? Name.of(Expr.class, "x") : Name.fresh(Expr.class, "x");
            return new Lam(Bind.of(x, new App(e, new Var(x))));
          });
    }
  };

  abstract void check(Expr term, boolean wrong);

  SyntaxArbitrary<Expr> terms() {
    return SyntaxArbitraries.of(Expr.class);
  }

  /** How the mistake is found with each of ten seeds. */
  List<Hunt<Expr>> hunts() {
    return IntStream.range(0, 10)
        .mapToObj(seed -> Hunt.run(terms(), seed, term -> check(term, true)))
        .toList();
  }

  private static UnaryOperator<Expr> pass(UnaryOperator<Expr> rule) {
    return term -> Terms.rewrite(Expr.class, rule, term);
  }

  private static Name<Expr> plain(Name<Expr> name) {
    return Name.of(Expr.class, name.text());
  }

  private static boolean isIndependent(List<Def> defs) {
    return Collections.disjoint(Patterns.binders(defs), Patterns.freeNames(defs));
  }
}

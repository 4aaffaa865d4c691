package dev.unbound.examples.necessity;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import dev.unbound.examples.common.Position;
import java.util.List;

/**
 * A term (Figure 1). Only {@link New} binds a name. The names in {@link Abstraction}, {@link
 * Concretion} and {@link Define} refer to one that exists already, so they are bare.
 */
@Syntax
sealed interface Expr {
  /** Where the term starts. Equality ignores it. */
  Ignore<Position> at();

  /** A value variable or an expression variable, as its binder decides. */
  @Variable
  record Var(Name<Expr> name, Ignore<Position> at) implements Expr {}

  /** A name, used as a term. */
  record Mention(Name<Symbol> name, Ignore<Position> at) implements Expr {}

  record Literal(Constant value, Ignore<Position> at) implements Expr {}

  record Lam(Type parameter, Bind<Name<Expr>, Expr> scope, Ignore<Position> at) implements Expr {}

  record App(Expr function, Expr argument, Ignore<Position> at) implements Expr {}

  record Fix(Type type, Bind<Name<Expr>, Expr> scope, Ignore<Position> at) implements Expr {}

  record Binary(Operator operator, Expr left, Expr right, Ignore<Position> at) implements Expr {}

  record If(Expr condition, Expr then, Expr otherwise, Ignore<Position> at) implements Expr {}

  /** {@code (first, second)}. Evaluation marks a pair of values, so as to look inside it once. */
  record Tuple(Expr first, Expr second, Ignore<Boolean> evaluated, Ignore<Position> at)
      implements Expr {
    Tuple(Expr first, Expr second, Ignore<Position> at) {
      this(first, second, new Ignore<>(false), at);
    }
  }

  /** {@code fst pair} or {@code snd pair} */
  record Projection(boolean first, Expr pair, Ignore<Position> at) implements Expr {}

  /** {@code let x = value in body}, or {@code let box u = value in body} if it unboxes. */
  record Let(boolean unboxes, Expr value, Bind<Name<Expr>, Expr> scope, Ignore<Position> at)
      implements Expr {}

  /** {@code box code}. Evaluation marks a box that it has contracted, so as to do that once. */
  record Box(Expr code, Ignore<Boolean> contracted, Ignore<Position> at) implements Expr {
    Box(Expr code, Ignore<Position> at) {
      this(code, new Ignore<>(false), at);
    }
  }

  /** {@code new X:type in body} */
  record New(Type type, Bind<Name<Symbol>, Expr> scope, Ignore<Position> at) implements Expr {}

  /** {@code name. body} */
  record Abstraction(Name<Symbol> name, Expr body, Ignore<Position> at) implements Expr {}

  /** {@code abstraction @ name} */
  record Concretion(Expr abstraction, Name<Symbol> name, Ignore<Position> at) implements Expr {}

  /** <code>{name = value} body</code>, the paper's explicit substitution. */
  record Define(Name<Symbol> name, Expr value, Expr body, Ignore<Position> at) implements Expr {}

  /** {@code /\p # avoided. body} */
  record SupportLam(
      List<Name<Symbol>> avoided, Bind<Name<Support>, Expr> scope, Ignore<Position> at)
      implements Expr {}

  /** {@code function [argument]} */
  record SupportApp(Expr function, Support argument, Ignore<Position> at) implements Expr {}

  /** {@code case code of box pattern => body | ... else otherwise} */
  record Case(Expr code, List<Bind<Pattern, Expr>> branches, Expr otherwise, Ignore<Position> at)
      implements Expr {}
}

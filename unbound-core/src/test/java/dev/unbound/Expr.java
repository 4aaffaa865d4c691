package dev.unbound;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** With {@link Type} and {@link Pat}, a two-sorted language that uses every combinator. */
@Syntax
sealed interface Expr {
  @Variable
  record Var(Name<Expr> name) implements Expr {}

  record Lit(int value) implements Expr {}

  record Text(String value) implements Expr {}

  record Fields(Map<String, Expr> fields) implements Expr {}

  record App(Expr function, Expr argument) implements Expr {}

  record Tuple(List<Expr> items) implements Expr {}

  record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}

  record TLam(Bind<Name<Type>, Expr> scope) implements Expr {}

  record Match(Bind<Pat, Expr> scope) implements Expr {}

  record Group(TRec<Pat> definitions) implements Expr {}

  record Gen(SetBind<Name<?>, Expr> scope) implements Expr {}

  record GenAll(SetBind<Name<?>, Expr> scope) implements Expr {}

  record Quote(Type type) implements Expr {}

  /** A bare name. */
  record Goto(Name<Expr> label) implements Expr {}

  record Note(Ignore<Expr> note) implements Expr {}

  record Bag(Set<Expr> items) implements Expr {}

  record Table(Map<Expr, Expr> entries) implements Expr {}
}

package dev.unbound.benchmarks.stored;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import java.util.List;

/** What is stored. */
@Syntax
public sealed interface Term {
  @Variable
  record Var(Name<Term> name) implements Term {}

  record Lit(int value) implements Term {}

  record Op(String op, List<Term> args) implements Term {}

  record App(Term function, Term argument) implements Term {}

  record Lam(Bind<Name<Term>, Term> scope) implements Term {}

  record Let(Bind<Pair<Name<Term>, Embed<Term>>, Term> scope) implements Term {}
}

package dev.unbound.compatibility.driver;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.SetBind;
import dev.unbound.Syntax;
import dev.unbound.TRec;
import dev.unbound.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The driver's main sort. {@link Type} and {@link Effect} are the others. */
@Syntax
sealed interface Term {
  @Variable
  record Var(Name<Term> name) implements Term {}

  record Lit(int value) implements Term {}

  record App(Term function, Term argument) implements Term {}

  record Tuple(List<Term> items) implements Term {}

  record Lam(Bind<Name<Term>, Term> scope) implements Term {}

  record TypeLam(Bind<Name<Type>, Term> scope) implements Term {}

  record Match(Bind<Pat, Term> scope) implements Term {}

  record Group(TRec<Pat> definitions) implements Term {}

  record Gen(SetBind<Name<?>, Term> scope) implements Term {}

  record Quote(Type type) implements Term {}

  record Perform(Effect effect) implements Term {}

  record Bare(Name<?> name) implements Term {}

  record Note(Ignore<Term> note, Optional<Term> rest) implements Term {}

  record Fields(Map<String, Term> fields) implements Term {}

  /** Made only by {@link Collisions}. */
  record Table(Set<Term> set, Map<Term, Term> map) implements Term {}
}

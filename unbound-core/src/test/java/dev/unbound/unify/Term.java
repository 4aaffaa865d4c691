package dev.unbound.unify;

import dev.unbound.Adapter;
import dev.unbound.Alt;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.Syntax;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A language with every way of binding, and with unknowns that take arguments. */
@Syntax(adapters = Term.Boxes.class)
sealed interface Term {
  @Variable
  record Var(Name<Term> name) implements Term {}

  record Meta(Name<Meta> name, List<Term> arguments) implements Term {}

  /** An unknown whose name is no part of it. */
  record Hole(String label) implements Term {}

  record Op(String name, List<Term> arguments) implements Term {}

  record Lam(Bind<Name<Term>, Term> scope) implements Term {}

  record Let(Bind<Telescope<Pair<Alt<List<Name<Term>>>, Embed<Term>>>, Term> scope)
      implements Term {}

  record Group(TRec<List<Pair<Name<Term>, Embed<Term>>>> definitions) implements Term {}

  record Typed(Bind<Rebind<Name<Kind>, Pair<Name<Term>, Shift<Embed<Term>>>>, Term> scope)
      implements Term {}

  record Scheme(SetBind<Name<Term>, Term> scope) implements Term {}

  /** A variable of a second sort, with a term in it. */
  @Variable
  record KindVar(Optional<Term> size, Name<Kind> name) implements Kind {}

  sealed interface Kind extends Term {}

  record Goto(Name<Term> label) implements Term {}

  record Note(Ignore<Term> note) implements Term {}

  record Bag(Set<Term> items) implements Term {}

  record Table(Map<Term, Term> entries) implements Term {}

  record Mixed(String tag, Set<Term> items, Term last) implements Term {}

  record Boxed(Box<Term> box) implements Term {}

  record Box<T>(T value) {}

  final class Boxes implements Adapter<Box<?>> {
    @Override
    public List<?> children(Box<?> box) {
      return List.of(box.value());
    }

    @Override
    public Box<?> rebuild(Box<?> original, List<?> children) {
      return new Box<>(children.get(0));
    }
  }
}

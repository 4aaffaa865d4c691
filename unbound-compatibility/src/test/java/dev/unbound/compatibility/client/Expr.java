package dev.unbound.compatibility.client;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.Syntax;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.Variable;
import dev.unbound.compatibility.library.Rose;
import dev.unbound.compatibility.library.SequenceAdapter;
import dev.unbound.compatibility.library.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcollections.PVector;

/** A language with every binding form and kind of component, around the library's syntax. */
@Syntax(adapters = {Labelled.Adaptation.class, SequenceAdapter.class})
sealed interface Expr {
  @Variable
  record Var(Name<Expr> name, Optional<Type> annotation) implements Expr {}

  record Lit(int value) implements Expr {}

  record Call(Expr function, List<Expr> arguments) implements Expr {}

  record Fun(Bind<Name<Expr>, Expr> scope) implements Expr {}

  record TypeFun(Bind<Name<Type>, Expr> scope) implements Expr {}

  record Let(Bind<Pair<Name<Expr>, Embed<Expr>>, Expr> scope) implements Expr {}

  record LetAll(Bind<List<Def>, Expr> scope) implements Expr {}

  record LetTwo(Bind<Rebind<Def, Def>, Expr> scope) implements Expr {}

  record LetStar(Bind<Telescope<Def>, Expr> scope) implements Expr {}

  record LetRec(Bind<Rec<List<Def>>, Expr> scope) implements Expr {}

  record Outside(Bind<Rec<Pair<Name<Expr>, Shift<Embed<Expr>>>>, Expr> scope) implements Expr {}

  record Group(TRec<List<Def>> definitions) implements Expr {}

  record Scheme(SetBind<Name<Type>, Type> scope) implements Expr {}

  record Jump(Name<Expr> label) implements Expr {}

  record Noted(Ignore<Expr> note, @Opaque Object origin) implements Expr {}

  record Jdk(Set<Expr> set, Map<String, Expr> map, Optional<Expr> optional) implements Expr {}

  record Guava(ImmutableList<Expr> list, ImmutableSet<Expr> set, ImmutableMap<Expr, Expr> map)
      implements Expr {}

  record Adapted(Labelled<Expr> own, PVector<Expr> libraries) implements Expr {}

  record Tree(Rose<Expr> rose) implements Expr {}

  @Syntax
  record Def(Name<Expr> name, Embed<Expr> value) {}
}

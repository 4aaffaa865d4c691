package dev.unbound.compatibility.client;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.compatibility.client.Expr.Call;
import dev.unbound.compatibility.client.Expr.Def;
import dev.unbound.compatibility.client.Expr.Fun;
import dev.unbound.compatibility.client.Expr.Lit;
import dev.unbound.compatibility.client.Expr.Var;
import dev.unbound.compatibility.library.Type;
import java.util.List;
import java.util.Optional;

/** Short ways to write the client's terms. */
final class Notation {
  static final Name<Expr> X = Name.of(Expr.class, "x");
  static final Name<Expr> Y = Name.of(Expr.class, "y");
  static final Name<Expr> Z = Name.of(Expr.class, "z");
  static final Name<Type> A = Name.of(Type.class, "a");
  static final Name<Type> B = Name.of(Type.class, "b");
  static final Expr ONE = new Lit(1);

  private Notation() {}

  static Expr use(Name<Expr> name) {
    return new Var(name, Optional.empty());
  }

  static Expr call(Expr function, Expr... arguments) {
    return new Call(function, List.of(arguments));
  }

  static Expr fun(Name<Expr> name, Expr body) {
    return new Fun(Bind.of(name, body));
  }

  static Def def(Name<Expr> name, Expr value) {
    return new Def(name, new Embed<>(value));
  }

  static Type arrow(Name<Type> from, Name<Type> to) {
    return new Type.Arrow(new Type.TypeVar(from), new Type.TypeVar(to));
  }
}

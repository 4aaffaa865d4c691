package demo.terms;

import demo.types.Row;
import demo.types.Type;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import java.util.List;
import java.util.Set;

public final class Main {
  private Main() {}

  @Syntax
  sealed interface Term {}

  @Variable
  record Var(Name<Term> name) implements Term {}

  record Lam(Type type, Bind<Name<Term>, Term> scope) implements Term {}

  record TypeLam(Bind<Name<Type>, Term> scope) implements Term {}

  private static Term identity(Type type) {
    Name<Term> x = Name.fresh(Term.class, "x");
    return new Lam(
        Type.arrow(type, new Type.Tuple(new Row(List.of(type)))), Bind.of(x, new Var(x)));
  }

  public static void main(String[] arguments) {
    check(Main.class.getModule().isNamed() && Terms.class.getModule().isNamed(), "not modular");
    Name<Type> a = Name.of(Type.class, "a");
    // First, so that the adapter has to be found before any syntax has been used.
    check(Terms.freeNames(new Row(List.of(new Type.Var(a)))).equals(Set.of(a)), "adapter not used");

    Type bottom = new Type.All(Bind.of(a, new Type.Var(a)));
    TypeLam polymorphic = new TypeLam(Bind.of(a, identity(new Type.Var(a))));
    Term result = Terms.instantiate(polymorphic.scope(), bottom);
    check(result.equals(identity(bottom)), result);
  }

  private static void check(boolean holds, Object otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}

package demo.types;

import demo.types.arrows.Arrow;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;

@Syntax(adapters = RowAdapter.class)
public sealed interface Type permits Type.Var, Type.All, Type.Tuple, Arrow {
  @Variable
  record Var(Name<Type> name) implements Type {}

  record All(Bind<Name<Type>, Type> scope) implements Type {}

  record Tuple(Row row) implements Type {}

  static Type arrow(Type from, Type to) {
    return new Arrow(from, to);
  }
}

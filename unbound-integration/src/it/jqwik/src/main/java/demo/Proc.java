package demo;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import org.pcollections.PVector;

@Syntax(adapters = VectorAdapter.class)
sealed interface Proc {
  record Send(Name<Proc> channel) implements Proc {}

  record New(Bind<PVector<Name<Proc>>, Proc> scope) implements Proc {}

  record Par(PVector<Proc> parts) implements Proc {}
}

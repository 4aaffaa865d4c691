package dev.unbound.compatibility.driver;

import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import java.util.List;

/** A sort whose variable has other components, which a substitution drops. */
@Syntax
sealed interface Effect {
  @Variable
  record Handler(Name<Effect> name, List<Term> arguments) implements Effect {}

  record Pure() implements Effect {}
}

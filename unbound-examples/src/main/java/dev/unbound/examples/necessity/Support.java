package dev.unbound.examples.necessity;

import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * A set of names and support variables. Substituting for a variable nests one union in another, so
 * read a support through {@link #members}.
 */
@Syntax
sealed interface Support {

  @Variable
  record Unknown(Name<Support> name) implements Support {}

  record Single(Name<Symbol> name) implements Support {}

  record Union(List<Support> parts) implements Support {}

  static Support empty() {
    return new Union(List.of());
  }

  /** A flat union. Each member must be a name or a support variable. */
  static Support of(Collection<? extends Name<?>> members) {
    List<Support> parts = new ArrayList<>();
    for (Name<?> member : members) {
      member.<Symbol>as(Symbol.class).map(Single::new).ifPresent(parts::add);
      member.<Support>as(Support.class).map(Unknown::new).ifPresent(parts::add);
    }
    return new Union(List.copyOf(parts));
  }

  default Set<Name<?>> members() {
    return Terms.freeNames(this);
  }
}

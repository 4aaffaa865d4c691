package dev.unbound.compatibility.driver;

import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.Shift;
import dev.unbound.Syntax;
import dev.unbound.Telescope;
import java.util.List;

/** Every pattern combinator, nested at will. */
@Syntax
sealed interface Pat {
  record Binder(Name<?> name) implements Pat {}

  record Valued(Pair<Name<?>, Embed<Term>> definition) implements Pat {}

  record Outer(Shift<Embed<Term>> term) implements Pat {}

  record Hint(Ignore<Term> hint) implements Pat {}

  record Row(List<Pat> items) implements Pat {}

  record Then(Rebind<Pat, Pat> halves) implements Pat {}

  record Steps(Telescope<Pat> steps) implements Pat {}

  record Loop(Rec<Pat> loop) implements Pat {}
}

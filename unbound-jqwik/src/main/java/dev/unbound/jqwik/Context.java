package dev.unbound.jqwik;

import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.List;

/** The names in scope at a place in a derivation, with their assumptions, the innermost last. */
record Context<G>(List<Pair<Name<?>, G>> entries) {
  static <G> Context<G> empty() {
    return new Context<>(List.of());
  }

  Context<G> with(List<Pair<Name<?>, G>> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<Pair<Name<?>, G>> all = new ArrayList<>(entries);
    for (Pair<Name<?>, G> entry : more) {
      Name<?> name = entry.first();
      // The new binder would capture the name in any term that came from such an assumption.
      if (all.removeIf(old -> old.first().equals(name))) {
        all.removeIf(old -> Terms.occursFree(name, old.second()));
      }
      all.add(entry);
    }
    return new Context<>(all);
  }

  List<Name<?>> names() {
    return entries.stream().<Name<?>>map(Pair::first).toList();
  }

  boolean covers(Object goal) {
    return names().containsAll(Terms.freeNames(goal));
  }
}

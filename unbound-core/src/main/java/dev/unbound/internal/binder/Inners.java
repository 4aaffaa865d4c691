package dev.unbound.internal.binder;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.walk.Walk;
import java.util.ArrayList;
import java.util.List;

/** Finds the binders in a layer that closing must know of first: the unsettled and the wide. */
final class Inners extends Walk {
  private List<Closer.Inner> found = List.of();
  private int place;

  private Inners() {}

  static List<Closer.Inner> of(Given given) {
    Inners walk = new Inners();
    for (; walk.place < given.terms(); walk.place++) {
      walk.apply(given.at(walk.place), null);
    }
    walk.apply(given.body, given.code);
    return walk.found;
  }

  @Override
  protected Name<?> bare(Name<?> name) {
    return name;
  }

  @Override
  protected Object binder(Bind<?, ?> bind, int room) {
    Binder inner = bind;
    Object state = inner.state;
    if (!(state instanceof Narrow || (state instanceof Template && inner.stamp == 0))) {
      found = found.isEmpty() ? new ArrayList<>(2) : found;
      found.add(new Closer.Inner(bind, place));
    }
    return bind;
  }

  @Override
  protected boolean allowsPatterns() {
    return true;
  }
}

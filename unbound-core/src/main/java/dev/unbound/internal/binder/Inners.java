package dev.unbound.internal.binder;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.walk.Walk;
import java.util.Arrays;

/**
 * Finds the binders in a layer that closing must know of first: the unsettled and the wide. Those
 * of a whole nest share one stack.
 */
final class Inners extends Walk {
  private Bind<?, ?>[] binds = new Bind<?, ?>[4];

  /** Where each stands: see {@link Given#at}. */
  private int[] places = new int[4];

  private int size;
  private int place;

  /** Pushes those of a binder. */
  void push(Given given) {
    forget();
    for (place = 0; place < given.terms(); place++) {
      apply(given.at(place), null);
    }
    apply(given.body, given.code);
  }

  int size() {
    return size;
  }

  Bind<?, ?> bind(int i) {
    return binds[i];
  }

  int place(int i) {
    return places[i];
  }

  void popTo(int from) {
    Arrays.fill(binds, from, size, null);
    size = from;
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
      if (size == binds.length) {
        binds = Arrays.copyOf(binds, 2 * size);
        places = Arrays.copyOf(places, 2 * size);
      }
      binds[size] = bind;
      places[size++] = place;
    }
    return bind;
  }

  @Override
  protected boolean allowsPatterns() {
    return true;
  }
}

package dev.unbound;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects free names in order of first occurrence. */
class FreeNames extends Scan {
  final Set<Name<?>> names = new LinkedHashSet<>();

  static Set<Name<?>> of(@Nullable Object term) {
    FreeNames walk = new FreeNames();
    walk.any(term, ROOM);
    return walk.names;
  }

  @Override
  final void found(Name<?> free) {
    names.add(free);
  }

  @Override
  boolean enters(Settled settled) {
    return settled.has(Summary.FILTER);
  }

  @Override
  final void unordered(Shape shape, @Nullable Object[] parts) {
    Comparison.arrange(parts);
  }
}

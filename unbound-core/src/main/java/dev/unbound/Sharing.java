package dev.unbound;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one walk from unfolding shared binders, at almost no cost to a term that shares nothing.
 *
 * <p>Hashing every binder by identity would cost more than the walk. So a binder is remembered only
 * if the work under it, apart from that under other remembered binders, passed a threshold; and it
 * is then marked, so that unmarked ones need no look-up. Visiting any other binder again costs less
 * than the threshold.
 *
 * <p>A marked binder is always remembered, and passes its mark to what is rebuilt from it. Else
 * each walk would choose other binders, and unfold the term a little further.
 */
final class Sharing {
  private static final int THRESHOLD = 128;

  private record Key(Bind<?, ?> bind, @Nullable Object other, long context) {
    @Override
    @SuppressWarnings("ReferenceEquality") // Equality of binders is what the walk is computing.
    public boolean equals(@Nullable Object object) {
      return object instanceof Key key
          && bind == key.bind
          && other == key.other
          && context == key.context;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(bind)
          + 31 * System.identityHashCode(other)
          + Long.hashCode(context);
    }
  }

  private @Nullable Map<Key, Object> results;
  private int work;

  /** Counts one unit of work. */
  void count() {
    work++;
  }

  /** Call on entering a binder, and give the result to {@link #leave}. */
  int enter() {
    return ++work;
  }

  void leave(int mark, Bind<?, ?> bind, @Nullable Object other, long context, Object result) {
    if (work - mark >= THRESHOLD || bind.isHeavy()) {
      work = mark;
      bind.markHeavy();
      if (results == null) {
        results = new HashMap<>();
      }
      results.put(new Key(bind, other, context), result);
    }
  }

  @Nullable Object recall(Bind<?, ?> bind, @Nullable Object other, long context) {
    return results != null && bind.isHeavy() ? results.get(new Key(bind, other, context)) : null;
  }
}

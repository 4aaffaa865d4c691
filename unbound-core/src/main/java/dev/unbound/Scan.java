package dev.unbound;

import org.jspecify.annotations.Nullable;

/** A walk that only reads. It enters the binders that a subclass wants, and shared ones once. */
abstract class Scan extends Walk {
  private final Sharing sharing = new Sharing();
  private int bindersAround;

  abstract void found(Name<?> free);

  abstract boolean enters(Settled settled);

  @Override
  final Object occurrence(Object node, Name<?> name) {
    return bare(name);
  }

  @Override
  final Name<?> bare(Name<?> name) {
    sharing.count();
    if (!name.isBound()) {
      found(name);
    }
    return name;
  }

  @Override
  Object binder(Bind<?, ?> bind) {
    Settled settled = bind.ifSettled();
    if (settled == null) {
      return Task.afterSettling(bind, this);
    }
    if (!enters(settled) || sharing.recall(bind, null, 0) != null) {
      return bind;
    }
    int mark = sharing.enter();
    bindersAround++;
    return new Task() {
      private int phase = settled.pattern() == null ? 1 : 0;

      @Override
      boolean step(@Nullable Object answer) {
        if (phase < 2) {
          return phase++ == 0
              ? ask(Scan.this, settled.pattern())
              : ask(Scan.this, settled.body, settled.code);
        }
        bindersAround--;
        sharing.leave(mark, bind, null, 0, bind);
        return finish(bind);
      }
    };
  }

  @Override
  boolean allowsPatterns() {
    return bindersAround > 0;
  }
}

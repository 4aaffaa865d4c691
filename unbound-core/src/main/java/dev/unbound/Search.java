package dev.unbound;

import org.jspecify.annotations.Nullable;

/** Looks for a free occurrence of any of some names. */
final class Search extends Scan {
  private final Targets targets;
  private @Nullable Name<?> hit;

  private Search(Targets targets) {
    this.targets = targets;
  }

  /** One of the targets that is free in the term, or null. */
  static @Nullable Name<?> find(Targets targets, Object term) {
    Search search = new Search(targets);
    search.any(term, ROOM);
    return search.hit;
  }

  @Override
  void found(Name<?> free) {
    if (hit == null && targets.get(free) != null) {
      hit = free;
    }
  }

  @Override
  boolean enters(Settled settled) {
    return targets.mayOccurIn(settled);
  }

  @Override
  Object binder(Bind<?, ?> bind) {
    if (hit != null) {
      return bind;
    }
    Object environment = bind.environment();
    if (environment != null && bind.state() instanceof Settled template) {
      Object[] entries = Environments.entriesThatDecide(bind, template, environment, targets);
      if (entries != null) {
        for (Object entry : entries) {
          if (entry instanceof Name<?> name) {
            found(name);
          }
        }
        return bind;
      }
    }
    return super.binder(bind);
  }
}

package dev.unbound.internal.ops;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.walk.Walk;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks for a free occurrence of any of some names. */
public final class Search extends Walk {
  private final Set<Name<?>> targets;
  private final long oldest;
  private final Settler settler = new Settler();
  private @Nullable Name<?> hit;

  private Search(Set<Name<?>> targets) {
    this.targets = targets;
    this.oldest = oldest(targets);
  }

  /** One of the targets that is free in the term, or null. */
  public static @Nullable Name<?> find(Set<Name<?>> targets, Object term) {
    Search search = new Search(targets);
    search.any(term, ROOM);
    return search.hit;
  }

  private static long oldest(Set<Name<?>> names) {
    long oldest = Long.MAX_VALUE;
    for (Name<?> name : names) {
      oldest = Math.min(oldest, Names.id(name));
    }
    return oldest;
  }

  @Override
  protected Name<?> bare(Name<?> name) {
    if (hit == null && Names.id(name) >= oldest && targets.contains(name)) {
      hit = name;
    }
    return name;
  }

  @Override
  protected Object binder(Bind<?, ?> bind, int room) {
    if (hit == null) {
      hit = settler.knowing(bind, oldest).anyOf(targets);
    }
    return bind;
  }

  @Override
  protected boolean allowsPatterns() {
    return false;
  }
}

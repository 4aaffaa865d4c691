package dev.unbound.internal.store;

import dev.unbound.Name;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.binder.Template;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Recognises a binder that has been opened before, perhaps with other free names. */
final class Repeats {
  /**
   * How many of a template's openings are tried. It has several if it was given different terms,
   * and trying them all would be quadratic.
   */
  private static final int RECENT = 16;

  /** The earlier scope, and for each of its free names the one that now stands there. */
  record Repeat(Scope scope, Map<Name<?>, Name<?>> renaming) {}

  private record Known(Closure closure, Scope scope, @Nullable Known earlier) {}

  private final IdentityHashMap<Template, Known> latest = new IdentityHashMap<>();
  private final Settler settler;

  Repeats(Settler settler) {
    this.settler = settler;
  }

  void add(Closure closure, Scope scope) {
    latest.put(closure.template, new Known(closure, scope, latest.get(closure.template)));
  }

  @Nullable Repeat find(Closure closure) {
    Known known = latest.get(closure.template);
    for (int tried = 0; known != null && tried < RECENT; tried++, known = known.earlier) {
      Map<Name<?>, Name<?>> renaming =
          known.closure.equals(closure)
              ? identity(closure)
              : Renaming.between(known.closure, closure, settler);
      if (renaming != null) {
        return new Repeat(known.scope, renaming);
      }
    }
    return null;
  }

  private static Map<Name<?>, Name<?>> identity(Closure closure) {
    Map<Name<?>, Name<?>> identity = new HashMap<>();
    closure.names().forEach(name -> identity.put(name, name));
    return identity;
  }
}

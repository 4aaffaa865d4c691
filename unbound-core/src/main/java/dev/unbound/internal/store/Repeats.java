package dev.unbound.internal.store;

import dev.unbound.Name;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Template;
import dev.unbound.internal.binder.Wide;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Recognises a binder that has been opened before, perhaps with other free names. */
final class Repeats {
  /** The earlier scope, and for each of its free names the one that now stands there. */
  record Repeat(Scope scope, Map<Name<?>, Name<?>> renaming) {}

  private record Known(Closure closure, Scope scope) {}

  private final IdentityHashMap<Template, Known> latest = new IdentityHashMap<>();

  /** Those whose template was opened again, because the entries were no renaming of theirs. */
  private final Map<Closure, Scope> earlier = new HashMap<>();

  void add(Closure closure, Scope scope) {
    Known old = latest.put(closure.template, new Known(closure, scope));
    if (old != null) {
      earlier.put(old.closure, old.scope);
    }
  }

  @Nullable Repeat find(Closure closure) {
    Known known = latest.get(closure.template);
    if (known == null) {
      return null;
    }
    Map<Name<?>, Name<?>> renaming = renaming(known.closure, closure);
    if (renaming != null) {
      return new Repeat(known.scope, renaming);
    }
    Scope same = known.closure.equals(closure) ? known.scope : earlier.get(closure);
    if (same == null) {
      return null;
    }
    Map<Name<?>, Name<?>> identity = new HashMap<>();
    closure.names().forEach(name -> identity.put(name, name));
    return new Repeat(same, identity);
  }

  /** Null if an entry is a term, or if one name would have to become two. */
  private static @Nullable Map<Name<?>, Name<?>> renaming(Closure from, Closure to) {
    Map<Object, Object> targets = bySlot(to);
    Map<Name<?>, Name<?>> renaming = new HashMap<>();
    for (Map.Entry<Object, Object> entry : bySlot(from).entrySet()) {
      if (!(entry.getValue() instanceof Name<?> source
          && targets.get(entry.getKey()) instanceof Name<?> target
          && target.equals(renaming.computeIfAbsent(source, name -> target)))) {
        return null;
      }
    }
    return renaming;
  }

  private static Map<Object, Object> bySlot(Closure closure) {
    Map<Object, Object> entries = new HashMap<>();
    if (closure instanceof Wide wide) {
      wide.forEach(entries::put);
    } else {
      closure.entries().forEach(entry -> entries.put(entries.size(), entry));
    }
    return entries;
  }
}

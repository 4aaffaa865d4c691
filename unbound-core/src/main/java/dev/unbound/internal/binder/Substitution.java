package dev.unbound.internal.binder;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.Casts;
import dev.unbound.internal.name.Clock;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.shape.Values;
import dev.unbound.internal.walk.Outline;
import dev.unbound.internal.walk.Task;
import java.lang.invoke.VarHandle;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces free names, all at once, by terms or by other names. */
public final class Substitution extends Replacer {
  /** For each name, a term for its variables or a name for all its uses; or null for one name. */
  private final @Nullable Map<Name<?>, ?> targets;

  /** The name with the least id, and what it becomes. */
  private final Name<?> oldest;

  private final Object target;
  private boolean inOpened;
  private @Nullable Settler settler;

  private Substitution(@Nullable Map<Name<?>, ?> targets, Name<?> oldest, Object target) {
    this.targets = targets;
    this.oldest = oldest;
    this.target = target;
  }

  /** The target is a name of the same sort, or a value that has been checked. */
  public static <T> T apply(Name<?> name, Object target, T term) {
    return new Substitution(null, name, target).in(term);
  }

  public static <T> T apply(Map<Name<?>, ?> targets, T term) {
    if (targets.isEmpty()) {
      // It changes nothing, but refuses what any other would.
      Outline.of(requireNonNull(term, "term"), unordered -> null, false);
      return term;
    }
    Name<?> oldest = Collections.min(targets.keySet(), Names.BY_ID);
    return new Substitution(targets, oldest, requireNonNull(targets.get(oldest))).in(term);
  }

  /**
   * As {@link #apply(Map, Object)} without the cost of the map, in a term or in an opened pattern
   * that binds none of the names. The oldest of them must be given.
   */
  public static <T> T applyInOpened(Map<Name<?>, ?> targets, Name<?> oldest, T part) {
    Substitution walk = new Substitution(targets, oldest, requireNonNull(targets.get(oldest)));
    walk.inOpened = true;
    return walk.in(part);
  }

  /** A copy of the values, each of which fits its name. */
  public static Map<Name<?>, Object> checked(Map<? extends Name<?>, ?> values) {
    Map<Name<?>, Object> all = new HashMap<>();
    values.forEach(
        (name, value) -> {
          Values.check(requireNonNull(name, "name"), value);
          all.put(name, value);
        });
    return all;
  }

  private <T> T in(T term) {
    return Casts.restore(apply(requireNonNull(term, "term"), null));
  }

  @Override
  protected Object variable(Name<?> name) {
    if (oldest.equals(name)) {
      return target;
    }
    Object found = targets == null || Names.id(name) < Names.id(oldest) ? null : targets.get(name);
    return found == null ? name : found;
  }

  @Override
  protected Object occurrence(Object node, Name<?> name) {
    return variable(name);
  }

  @Override
  protected Name<?> bare(Name<?> name) {
    return variable(name) instanceof Name<?> other ? other : name;
  }

  @Override
  protected Object binder(Bind<?, ?> bind, int room) {
    Binder binder = bind;
    Object entries = binder.entries;
    VarHandle.acquireFence();
    Object state = binder.state;
    if (state instanceof Narrow narrow && narrow.entries.length == 0) {
      return bind;
    }
    // What replace does, without the cost of a closure, for the binders that opening makes.
    if (state instanceof Template template
        && entries instanceof Object[] array
        && !template.has(Template.DROPS)
        && (binder.stamp == 0 || Clock.isAfter(Names.id(oldest), binder.stamp))) {
      return targets == null && !holdsOldest(array)
          ? bind
          : Narrow.replace(bind, template, array, this);
    }
    return replace(bind, room);
  }

  private Object replace(Bind<?, ?> bind, int room) {
    Settler settling = settler == null ? new Settler() : settler;
    settler = settling;
    Closure closure = settling.knowing(bind, Names.id(oldest));
    Object replaced =
        closure instanceof Wide wide
            ? wide.replace(bind, targets == null ? Set.of(oldest) : targets.keySet(), this, room)
            : Narrow.replace(bind, closure.template, ((Narrow) closure).entries, this);
    if (!closure.template.has(Template.KEYED)) {
      return replaced;
    }
    // Two keys of a map may have become one, and this is the call that should say so.
    return Task.then(
        replaced,
        result -> {
          settling.settled((Binder) result);
          return result;
        });
  }

  /** By identity, which reads no entry. */
  private boolean holdsOldest(Object[] entries) {
    for (Object entry : entries) {
      if (entry == oldest) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected boolean allowsPatterns() {
    return inOpened;
  }
}

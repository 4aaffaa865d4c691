package dev.unbound.internal.ops;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.Casts;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Replacer;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.binder.Template;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.shape.Values;
import dev.unbound.internal.walk.Task;
import java.util.HashMap;
import java.util.Map;

/** Replaces free names, all at once, by terms or by other names. */
public final class Substitution extends Replacer {
  /** For each name, a term for its variables, or a name for all its uses. */
  private final Map<Name<?>, ?> targets;

  private final long oldest;
  private final Settler settler = new Settler();

  private Substitution(Map<Name<?>, ?> targets) {
    this.targets = targets;
    this.oldest = Search.oldest(targets.keySet());
  }

  /** The values must have been {@linkplain Values#check checked}. */
  public static <T> T apply(Map<Name<?>, ?> targets, T term) {
    return Casts.restore(new Substitution(targets).apply(requireNonNull(term, "term"), null));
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

  @Override
  protected Object variable(Name<?> name) {
    Object target = Names.id(name) < oldest ? null : targets.get(name);
    return target == null ? name : target;
  }

  @Override
  protected Name<?> bare(Name<?> name) {
    return variable(name) instanceof Name<?> other ? other : name;
  }

  @Override
  protected Object binder(Bind<?, ?> bind, int room) {
    Closure closure = settler.knowing(bind, oldest);
    Object replaced = closure.replace(bind, targets.keySet(), this, room);
    return closure.template.has(Template.KEYED) ? Task.then(replaced, this::checkKeys) : replaced;
  }

  /** Two keys of a map may have become one, and this is the call that should say so. */
  private Object checkKeys(Object bind) {
    settler.settled((Bind<?, ?>) bind);
    return bind;
  }

  @Override
  protected boolean allowsPatterns() {
    return false;
  }
}

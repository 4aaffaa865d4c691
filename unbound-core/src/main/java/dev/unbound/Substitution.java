package dev.unbound;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;

/** Replaces free names, all at once, by terms or by other names. */
final class Substitution extends Rebuilder {
  private final Targets targets;

  private Substitution(Targets targets) {
    this.targets = targets;
  }

  static <T> T substitute(Name<?> name, Object value, T term) {
    return apply(new Targets(name, checked(name, value)), term);
  }

  static <T> T substitute(Map<? extends Name<?>, ?> values, T term) {
    return apply(checked(values), term);
  }

  static <T> T rename(Map<Name<?>, Name<?>> names, T term) {
    return apply(new Targets(names), term);
  }

  static <T> T apply(Targets targets, T term) {
    return new Substitution(targets).any(requireNonNull(term, "term"), ROOM);
  }

  static Targets checked(Map<? extends Name<?>, ?> values) {
    Map<Name<?>, Value> all = new HashMap<>();
    values.forEach((name, value) -> all.put(name, checked(name, value)));
    return new Targets(all);
  }

  private static Value checked(Name<?> name, Object value) {
    requireNonNull(name, "name").stem().sort.checkValue(name, value);
    return new Value(value, null);
  }

  @Override
  Object replacement(Name<?> name) {
    Object target = targets.get(name);
    return target == null ? name : target;
  }

  @Override
  boolean mayChange(Settled settled) {
    return targets.mayOccurIn(settled);
  }

  @Override
  long context() {
    return 0;
  }

  @Override
  Object binder(Bind<?, ?> bind) {
    Object environment = bind.environment();
    if (environment != null && bind.state() instanceof Settled template) {
      Object[] entries = Environments.entriesThatDecide(bind, template, environment, targets);
      if (entries != null) {
        return replaceEntries(bind, template, entries);
      }
    }
    return super.binder(bind);
  }

  /** This is what makes opening a binder and substituting for its name cheap. */
  private Bind<?, ?> replaceEntries(Bind<?, ?> bind, Settled template, Object[] entries) {
    Object[] replaced = entries;
    for (int i = 0; i < entries.length; i++) {
      Object target = entries[i] instanceof Name<?> name ? targets.get(name) : null;
      if (target != null) {
        replaced = replaced == entries ? entries.clone() : replaced;
        replaced[i] = target instanceof Value value ? value.term : target;
      }
    }
    return replaced == entries
        ? bind
        : new Bind<>(template, replaced, Environments.stampAt(Name.now()));
  }
}

package dev.unbound;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Settles a suspended binder, by putting its environment's entries in place of loose indices. */
final class Resolver extends Rebuilder {
  private final Settled template;
  private final Object environment;
  private @Nullable IdentityHashMap<Object, Value> values;

  Resolver(Settled template, Object environment) {
    this.template = template;
    this.environment = environment;
  }

  Task resolve(Bind<?, ?> bind) {
    return Task.then(
        new Rebuild(bind, template),
        resolved -> {
          bind.settleAs(((Bind<?, ?>) requireNonNull(resolved)).template());
          return bind;
        });
  }

  @Override
  Object replacement(Name<?> name) {
    if (!name.isBound() || name.index() < depth) {
      return name;
    }
    Object entry = Environments.get(template, environment, name.index() - depth);
    if (entry instanceof Name<?>) {
      return entry;
    }
    if (values == null) {
      values = new IdentityHashMap<>(4);
    }
    return values.computeIfAbsent(entry, Resolver::valueOf);
  }

  private static Value valueOf(Object entry) {
    return entry instanceof Environments.Both both
        ? new Value(both.value(), both.name())
        : new Value(entry, null);
  }

  @Override
  boolean movesIndices() {
    return true;
  }

  @Override
  boolean mayChange(Settled settled) {
    return settled.reach() > depth;
  }
}

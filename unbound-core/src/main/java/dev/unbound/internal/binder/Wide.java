package dev.unbound.internal.binder;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.name.Clock;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A closure with many free slots, or with such a binder inside. Its entries may stay terms: it is
 * settled once its environment has read their names.
 */
public final class Wide extends Closure {
  final Environment environment;

  /** False if the entries may drop uses that the template has. */
  final boolean exact;

  /** For hashing to keep what it has found. */
  public volatile @Nullable Object hashed;

  Wide(WideTemplate template, Environment environment, int stamp, boolean exact) {
    super(template, stamp);
    this.environment = environment;
    this.exact = exact || stamp == 0 || !template.has(Template.DROPS);
  }

  WideTemplate wideTemplate() {
    return (WideTemplate) template;
  }

  @Override
  public int size() {
    return environment.size;
  }

  @Override
  public int slotLimit() {
    return wideTemplate().limit;
  }

  /** As {@link Heir#isPlain}. */
  public boolean isPlain() {
    return !template.has(Template.UNRANKED) && (stamp == 0 || !Replacer.hasTerms(entries()));
  }

  /** Passes on each slot and its entry. */
  public void forEach(BiConsumer<Name<?>, Object> action) {
    environment.slots().forEach(slot -> action.accept(slot, environment.get(slot)));
  }

  @Override
  public boolean isSettled() {
    return exact && environment.isRead();
  }

  @Override
  public @Nullable Name<?> anyOf(Set<Name<?>> names) {
    for (Name<?> name : environment.fewerOf(names)) {
      if (names.contains(name) && holds(name)) {
        return name;
      }
    }
    return null;
  }

  /** Whether a name is free in a settled closure. */
  public boolean holds(Name<?> name) {
    return environment.holders().get(name) != null;
  }

  @Override
  public List<Name<?>> names() {
    return environment.holders().keys();
  }

  /** The number of free names of a settled closure, in constant time. */
  public int nameCount() {
    return environment.holders().size();
  }

  @Override
  public List<Object> entries() {
    return environment.get(environment.slots());
  }

  @Override
  public List<Object> entriesInOrder(@Nullable Set<Name<?>> wanted) {
    List<Name<?>> slots = wanted == null ? environment.slots() : environment.slotsHolding(wanted);
    if (slots.size() > 1) {
      slots.sort(Ranks.of(wideTemplate()));
    }
    return environment.get(slots);
  }

  /**
   * The binder with the entries that hold any of {@code names} mapped by a walk, or a task for it.
   * The closure must {@link #knows know} about those names.
   */
  Object replace(Bind<?, ?> bind, Set<Name<?>> names, Replacer walk, int room) {
    List<Name<?>> slots = environment.slotsHolding(names);
    List<Object> old = environment.get(slots);
    return walk.entries(
        slots,
        old,
        room,
        replaced -> {
          for (int i = 0; i < slots.size(); i++) {
            if (replaced.get(i) != old.get(i)) {
              Environment changed = environment.with(slots, slots, replaced);
              return Binders.like(bind, new Wide(wideTemplate(), changed, Clock.stamp(), false));
            }
          }
          return bind;
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Wide that
        && template == that.template
        && environment.isSameAs(that.environment);
  }

  @Override
  public int hashCode() {
    return 31 * System.identityHashCode(template) + environment.fingerprint;
  }
}

package dev.unbound.internal.binder;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.internal.name.NameMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The slots of a wide closure whose entries hold one name.
 *
 * @param variable a slot for variables whose entry is just that name, if any
 * @param bare the same for bare uses
 * @param others the rest, as a set
 */
record Holders(@Nullable Name<?> variable, @Nullable Name<?> bare, NameMap<Name<?>> others) {
  static final Holders NONE = new Holders(null, null, NameMap.empty());

  /** With {@code alone}, the slot's entry is just the name. */
  static void add(NameMap.Editor<Holders> index, Name<?> name, Name<?> slot, boolean alone) {
    index.put(name, Objects.requireNonNullElse(index.get(name), NONE).with(slot, alone));
  }

  static void remove(NameMap.Editor<Holders> index, Name<?> name, Name<?> slot) {
    Holders old = requireNonNull(index.get(name));
    if ((old.variable == null ? 0 : 1) + (old.bare == null ? 0 : 1) + old.others.size() == 1) {
      index.remove(name);
    } else {
      index.put(name, old.without(slot));
    }
  }

  private Holders with(Name<?> slot, boolean alone) {
    if (alone && Slots.isBare(slot) && bare == null) {
      return new Holders(variable, slot, others);
    }
    if (alone && !Slots.isBare(slot) && variable == null) {
      return new Holders(slot, bare, others);
    }
    NameMap.Editor<Name<?>> more = others.edit();
    more.put(slot, slot);
    return new Holders(variable, bare, more.build());
  }

  private Holders without(Name<?> slot) {
    if (slot.equals(variable)) {
      return new Holders(null, bare, others);
    }
    if (slot.equals(bare)) {
      return new Holders(variable, null, others);
    }
    NameMap.Editor<Name<?>> fewer = others.edit();
    fewer.remove(slot);
    return new Holders(variable, bare, fewer.build());
  }

  /** Whether the slot's entry is known to be just the name. */
  boolean isAlone(Name<?> slot) {
    return slot.equals(variable) || slot.equals(bare);
  }

  List<Name<?>> slots() {
    if (variable != null && bare == null && others.size() == 0) {
      return List.of(variable);
    }
    List<Name<?>> slots = others.keys();
    Stream.of(variable, bare).filter(Objects::nonNull).forEach(slots::add);
    return slots;
  }
}

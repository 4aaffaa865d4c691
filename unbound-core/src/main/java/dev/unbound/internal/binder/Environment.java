package dev.unbound.internal.binder;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.internal.name.NameMap;
import dev.unbound.internal.name.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a wide closure by slot, and the way back from each free name to its slots. It is
 * persistent, so that an heir shares all but a few paths with the closure around it.
 *
 * <p>A term is stored <em>unread</em>, so that substituting it does not cost its size. Its names
 * are listed only when something asks about a name that it could hold.
 */
final class Environment {
  static final Environment EMPTY = new Environment(NameMap.empty(), NameMap.empty(), null, 0);

  /** A term, and its distinct free names. */
  private record Read(Object term, Collection<Name<?>> names) {}

  /** Slots that got a term. Some may have been read, changed or removed since. */
  private record Unread(Name<?> slot, @Nullable Unread next) {}

  /** The slots whose entries hold one name. The first two, if any, hold just that name. */
  private record Holders(
      @Nullable Name<?> variable, @Nullable Name<?> bare, NameMap<Name<?>> others) {
    static final Holders NONE = new Holders(null, null, NameMap.empty());

    Holders with(Name<?> slot, boolean alone) {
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

    /** Null if no slot is left. */
    @Nullable Holders without(Name<?> slot) {
      if ((variable == null ? 0 : 1) + (bare == null ? 0 : 1) + others.size() == 1) {
        return null;
      }
      if (slot.equals(variable) || slot.equals(bare)) {
        return slot.equals(bare)
            ? new Holders(variable, null, others)
            : new Holders(null, bare, others);
      }
      NameMap.Editor<Name<?>> fewer = others.edit();
      fewer.remove(slot);
      return new Holders(variable, bare, fewer.build());
    }

    void addTo(Collection<Name<?>> slots) {
      if (variable != null) {
        slots.add(variable);
      }
      if (bare != null) {
        slots.add(bare);
      }
      if (others.size() > 0) {
        slots.addAll(others.keys());
      }
    }
  }

  /** Each is a name, an unread term or a {@link Read}. */
  private final NameMap<Object> entries;

  private final NameMap<Holders> holders;
  private final @Nullable Unread unread;

  /** A hash of the entries that are names. */
  final int fingerprint;

  private Environment(
      NameMap<Object> entries, NameMap<Holders> holders, @Nullable Unread unread, int fingerprint) {
    this.entries = entries;
    this.holders = holders;
    this.unread = unread;
    this.fingerprint = fingerprint;
  }

  /** Whether two entries are one name, or the very same term. */
  static boolean same(Object a, Object b) {
    return a == b || (a instanceof Name<?> && a.equals(b));
  }

  int size() {
    return entries.size();
  }

  /** The name or the term in a slot. */
  Object get(Name<?> slot) {
    Object entry = requireNonNull(entries.get(slot));
    return entry instanceof Read read ? read.term : entry;
  }

  List<Object> get(List<Name<?>> slots) {
    List<Object> found = new ArrayList<>(slots.size());
    for (Name<?> slot : slots) {
      found.add(get(slot));
    }
    return found;
  }

  List<Name<?>> slots() {
    return entries.keys();
  }

  boolean holds(Name<?> name) {
    return holders.get(name) != null;
  }

  List<Name<?>> names() {
    return holders.keys();
  }

  int nameCount() {
    return holders.size();
  }

  void addSlotsHolding(Name<?> name, Collection<Name<?>> slots) {
    Objects.requireNonNullElse(holders.get(name), Holders.NONE).addTo(slots);
  }

  /** The names given or those held, whichever are fewer. */
  Collection<Name<?>> fewerOf(Set<Name<?>> names) {
    return names.size() <= holders.size() ? names : names();
  }

  /** Each once. */
  List<Name<?>> slotsHolding(Set<Name<?>> names) {
    Collection<Name<?>> slots = names.size() == 1 ? new ArrayList<>(2) : new LinkedHashSet<>();
    for (Name<?> name : fewerOf(names)) {
      if (names.contains(name)) {
        addSlotsHolding(name, slots);
      }
    }
    return slots instanceof List<Name<?>> list ? list : new ArrayList<>(slots);
  }

  boolean isRead() {
    return unread == null;
  }

  /** The slots whose terms are unread, perhaps with repeats. */
  List<Name<?>> unreadSlots() {
    List<Name<?>> slots = new ArrayList<>();
    for (Unread next = unread; next != null; next = next.next) {
      Object entry = entries.get(next.slot);
      if (entry != null && !(entry instanceof Name<?> || entry instanceof Read)) {
        slots.add(next.slot);
      }
    }
    return slots;
  }

  boolean isSameAs(Environment other) {
    return fingerprint == other.fingerprint
        && (entries == other.entries
            || slots().stream().allMatch(slot -> same(get(slot), other.get(slot))));
  }

  Editor edit() {
    return new Editor(this);
  }

  /** Makes a changed environment. */
  static final class Editor {
    private final NameMap.Editor<Object> entries;
    private final NameMap.Editor<Holders> holders;
    private @Nullable Unread unread;
    private int fingerprint;

    private Editor(Environment from) {
      entries = from.entries.edit();
      holders = from.holders.edit();
      unread = from.unread;
      fingerprint = from.fingerprint;
    }

    /** A slot for variables, or for bare uses, whose entry is just this name; or null. */
    @Nullable Name<?> slotOf(Name<?> name, boolean bare) {
      Holders found = holders.get(name);
      return found == null ? null : bare ? found.bare : found.variable;
    }

    void put(Name<?> slot, Object entry) {
      release(slot, entries.get(slot));
      entries.put(slot, entry);
      if (entry instanceof Name<?> name) {
        fingerprint += Names.mix(slot.hashCode(), name.hashCode());
        hold(name, slot, true);
      } else if (entry instanceof Read read) {
        read.names.forEach(name -> hold(name, slot, false));
      } else {
        unread = new Unread(slot, unread);
      }
    }

    /** Puts a term whose distinct free names are known. */
    void putRead(Name<?> slot, Object term, Collection<Name<?>> names) {
      put(slot, new Read(term, names));
    }

    void remove(Name<?> slot) {
      release(slot, entries.get(slot));
      entries.remove(slot);
    }

    Environment build() {
      return new Environment(entries.build(), holders.build(), unread, fingerprint);
    }

    /** For when every unread slot has been put again. */
    Environment buildRead() {
      unread = null;
      return build();
    }

    private void hold(Name<?> name, Name<?> slot, boolean alone) {
      holders.put(
          name, Objects.requireNonNullElse(holders.get(name), Holders.NONE).with(slot, alone));
    }

    private void release(Name<?> slot, @Nullable Object entry) {
      if (entry instanceof Name<?> name) {
        fingerprint -= Names.mix(slot.hashCode(), name.hashCode());
        releaseName(slot, name);
      } else if (entry instanceof Read read) {
        read.names.forEach(name -> releaseName(slot, name));
      }
    }

    private void releaseName(Name<?> slot, Name<?> name) {
      Holders rest = requireNonNull(holders.get(name)).without(slot);
      if (rest == null) {
        holders.remove(name);
      } else {
        holders.put(name, rest);
      }
    }
  }
}

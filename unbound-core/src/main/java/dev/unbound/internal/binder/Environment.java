package dev.unbound.internal.binder;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.internal.Casts;
import dev.unbound.internal.name.LazyMap;
import dev.unbound.internal.name.NameMap;
import dev.unbound.internal.name.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a wide closure by slot, and the way back from each free name to its slots. It is
 * persistent, so that an heir shares all but a few paths with the closure around it. Opening puts
 * off the changes to the way back, and closing those to the entries, since each rarely reads them.
 *
 * <p>A term is stored <em>unread</em>, so that substituting it does not cost its size. Its names
 * are listed only when something asks about a name that it could hold.
 */
final class Environment {
  static final Environment EMPTY =
      new Environment(LazyMap.of(NameMap.empty()), LazyMap.of(NameMap.empty()), 0, null, 0);

  /** A term, and its distinct free names. */
  record Read(Object term, List<Name<?>> names) {}

  /** Slots that got a term. Some may have been read, changed or removed since. */
  private record Unread(Name<?> slot, @Nullable Unread next) {}

  /** Each is a name, an unread term or a {@link Read}. */
  private final LazyMap<Object> entries;

  private final LazyMap<Holders> holders;
  private final @Nullable Unread unread;
  final int size;

  /** A hash of the entries that are names. */
  final int fingerprint;

  private Environment(
      LazyMap<Object> entries,
      LazyMap<Holders> holders,
      int size,
      @Nullable Unread unread,
      int fingerprint) {
    this.entries = entries;
    this.holders = holders;
    this.size = size;
    this.unread = unread;
    this.fingerprint = fingerprint;
  }

  /** Whether two entries are one name, or the very same term. */
  static boolean same(Object a, Object b) {
    return a == b || (a instanceof Name<?> && a.equals(b));
  }

  private static int fingerprint(Name<?> slot, Object entry) {
    return entry instanceof Name<?> name ? Names.mix(Slots.index(slot), (int) Names.id(name)) : 0;
  }

  /** The name or the term in a slot. */
  Object get(Name<?> slot) {
    Object entry = requireNonNull(entries.get().get(slot));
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
    return entries.get().keys();
  }

  /** Of the entries that are names, and of the terms that have been read. */
  NameMap<Holders> holders() {
    return holders.get();
  }

  /** The names given or those held, whichever are fewer. */
  Collection<Name<?>> fewerOf(Set<Name<?>> names) {
    return names.size() <= holders().size() ? names : holders().keys();
  }

  /** Each once. */
  List<Name<?>> slotsHolding(Set<Name<?>> names) {
    Collection<Name<?>> slots = names.size() == 1 ? new ArrayList<>(2) : new LinkedHashSet<>();
    for (Name<?> name : fewerOf(names)) {
      Holders found = holders().get(name);
      if (found != null && names.contains(name)) {
        slots.addAll(found.slots());
      }
    }
    return slots instanceof List<Name<?>> list ? list : new ArrayList<>(slots);
  }

  boolean isRead() {
    return unread == null;
  }

  /** The slots whose terms are unread, each once. */
  List<Name<?>> unreadSlots() {
    Set<Name<?>> slots = new LinkedHashSet<>();
    for (Unread next = unread; next != null; next = next.next) {
      Object entry = entries.get().get(next.slot);
      if (entry != null && !(entry instanceof Name<?> || entry instanceof Read)) {
        slots.add(next.slot);
      }
    }
    return List.copyOf(slots);
  }

  /** Given a name or a {@link Read} for each of the {@link #unreadSlots}. */
  Environment read(List<Name<?>> slots, List<Object> read) {
    return new Environment(entries, holders, size, null, fingerprint).with(slots, slots, read);
  }

  boolean isSameAs(Environment other) {
    return fingerprint == other.fingerprint
        && (entries == other.entries
            || slots().stream().allMatch(slot -> same(get(slot), other.get(slot))));
  }

  /** Without some slots, and then with others that it lacks. */
  Environment with(List<Name<?>> dropped, List<Name<?>> slots, List<Object> added) {
    NameMap.Editor<Object> changed = entries.get().edit();
    // What is put off must hold names alone, or it would keep dead values.
    Object[] held = new Object[dropped.size() + slots.size()];
    int hash = fingerprint;
    for (int i = 0; i < dropped.size(); i++) {
      Object entry = requireNonNull(changed.remove(dropped.get(i)));
      held[i] = heldBy(entry);
      hash -= fingerprint(dropped.get(i), entry);
    }
    Unread terms = unread;
    for (int i = 0; i < slots.size(); i++) {
      Object entry = added.get(i);
      changed.put(slots.get(i), entry);
      held[dropped.size() + i] = heldBy(entry);
      hash += fingerprint(slots.get(i), entry);
      terms =
          entry instanceof Name<?> || entry instanceof Read
              ? terms
              : new Unread(slots.get(i), terms);
    }
    NameMap<Object> all = changed.build();
    LazyMap<Holders> index = holders.with(editor -> index(editor, dropped, slots, held));
    return new Environment(LazyMap.of(all), index, all.size(), terms, hash);
  }

  /** A name, or a list of the names that a term is known to hold. */
  private static Object heldBy(Object entry) {
    return entry instanceof Name<?> ? entry : entry instanceof Read read ? read.names : List.of();
  }

  private static List<Name<?>> namesIn(Object held) {
    return held instanceof Name<?> name ? List.of(name) : Casts.<List<Name<?>>>restore(held);
  }

  private static void index(
      NameMap.Editor<Holders> index, List<Name<?>> dropped, List<Name<?>> slots, Object[] held) {
    for (int i = 0; i < held.length; i++) {
      for (Name<?> name : namesIn(held[i])) {
        if (i < dropped.size()) {
          Holders.remove(index, name, dropped.get(i));
        } else {
          Holders.add(index, name, slots.get(i - dropped.size()), held[i] instanceof Name<?>);
        }
      }
    }
  }

  /** Makes the environment of a binder that is being closed from that of its heir. */
  final class Outer {
    private final NameMap.Editor<Holders> index = holders().edit();
    private int hash = fingerprint;

    /** The heir's slots that hold a name of the binder, and their entries. */
    final List<Name<?>> links = new ArrayList<>(1);

    final List<Object> linked = new ArrayList<>(1);

    /** The slots that the heir lacks, and their names. */
    final List<Name<?>> added = new ArrayList<>(2);

    private final List<Name<?>> names = new ArrayList<>(2);

    /** Takes out the entries that hold a name. */
    void bind(Name<?> name) {
      Holders found = index.get(name);
      List<Name<?>> slots = found == null ? List.of() : found.slots();
      for (int i = 0; i < slots.size(); i++) {
        Name<?> slot = slots.get(i);
        Object entry =
            requireNonNull(found).isAlone(slot) ? name : requireNonNull(entries.get().get(slot));
        links.add(slot);
        linked.add(entry instanceof Read read ? read.term : entry);
        hash -= fingerprint(slot, entry);
        if (entry instanceof Read read) {
          read.names.forEach(held -> Holders.remove(index, held, slot));
        } else {
          Holders.remove(index, name, slot);
        }
      }
    }

    /** A slot for variables, or for bare uses, whose entry is just this name; or null. */
    @Nullable Name<?> slotOf(Name<?> name, boolean bare) {
      Holders found = index.get(name);
      return found == null ? null : bare ? found.bare() : found.variable();
    }

    void add(Name<?> slot, Name<?> name) {
      Holders.add(index, name, slot, true);
      added.add(slot);
      names.add(name);
      hash += fingerprint(slot, name);
    }

    Environment build() {
      int total = size - links.size() + added.size();
      return total == 0
          ? EMPTY
          : new Environment(
              entries.with(changes(links, added, names)),
              LazyMap.of(index.build()),
              total,
              null,
              hash);
    }
  }

  private static Consumer<NameMap.Editor<Object>> changes(
      List<Name<?>> links, List<Name<?>> added, List<Name<?>> names) {
    return editor -> {
      links.forEach(editor::remove);
      for (int i = 0; i < added.size(); i++) {
        editor.put(added.get(i), names.get(i));
      }
    };
  }
}

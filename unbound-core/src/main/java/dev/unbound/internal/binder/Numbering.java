package dev.unbound.internal.binder;

import dev.unbound.Name;
import dev.unbound.hooks.Derived;
import dev.unbound.internal.name.Names;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gives slots to the free names of one binder as it is closed, and collects their entries. */
final class Numbering {
  private Name<?>[] names = new Name<?>[8];
  private int bare;
  private int limit;

  /** A bit for each name so far, by its id, which spares most new names the search. */
  private long seen;

  /** Null while the binder is narrow. */
  private Environment.@Nullable Outer environment;

  private int stamp;

  /** Starts on a binder with no wide binder in its layer. */
  void start() {
    bare = 0;
    limit = 0;
    seen = 0;
    environment = null;
    stamp = 0;
  }

  /** Starts from the entries of the heir. The caller takes out its links. */
  Environment.Outer startFrom(Wide heir) {
    limit = heir.wideTemplate().limit;
    stamp = heir.stamp;
    environment = heir.environment.new Outer();
    return environment;
  }

  Name<?> slotOf(Name<?> name, boolean isBare) {
    int flags = isBare ? Slots.BARE : 0;
    if (environment == null) {
      long id = Names.id(name);
      for (int i = (seen >>> id & 1) == 0 ? limit : 0; i < limit; i++) {
        if (Names.id(names[i]) == id && (bare >>> i & 1) == flags / Slots.BARE) {
          return Slots.of(i, flags);
        }
      }
      if (limit < Narrow.LIMIT) {
        names = limit < names.length ? names : Arrays.copyOf(names, Narrow.LIMIT);
        names[limit] = name;
        seen |= 1L << id;
        bare |= (isBare ? 1 : 0) << limit;
        return Slots.of(limit++, flags);
      }
    }
    Environment.Outer entries = widen();
    Name<?> slot = entries.slotOf(name, isBare);
    if (slot == null) {
      slot = Slots.of(limit++, flags);
      entries.add(slot, name);
    }
    return slot;
  }

  /** The slots given so far stay as they are. */
  Environment.Outer widen() {
    if (environment == null) {
      environment = Environment.EMPTY.new Outer();
      for (int i = 0; i < limit; i++) {
        environment.add(Slots.of(i, (bare >>> i & 1) * Slots.BARE), names[i]);
      }
    }
    return environment;
  }

  Closure finish(
      Name<?>[] binders,
      @Nullable Object pattern,
      Object body,
      @Nullable Derived code,
      int flags,
      @Nullable Heir heir) {
    if (environment == null) {
      Object[] entries = limit == 0 ? Narrow.NONE : new Object[limit];
      System.arraycopy(names, 0, entries, 0, limit);
      return new Narrow(new Template(binders, pattern, body, code, bare, flags), entries, 0);
    }
    WideTemplate template =
        new WideTemplate(binders, pattern, body, code, flags, heir, environment.added, limit);
    return new Wide(template, environment.build(), stamp, true);
  }
}

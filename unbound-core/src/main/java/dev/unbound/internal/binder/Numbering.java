package dev.unbound.internal.binder;

import dev.unbound.Name;
import dev.unbound.internal.name.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives slots to the free names of one binder as it is closed, and collects their entries. */
final class Numbering {
  private Name<?>[] names = new Name<?>[8];
  private int bare;
  private int limit;

  /** A bit for each name so far, by its id, which spares most new names the search. */
  private long seen;

  /** Null while the binder is narrow. */
  private Environment.@Nullable Editor environment;

  private List<Name<?>> added = List.of();
  private int stamp;

  /** Starts on a binder with no wide binder in its layer. */
  void start() {
    bare = 0;
    limit = 0;
    seen = 0;
    environment = null;
    stamp = 0;
  }

  /** Starts from the entries of the heir, less its links. */
  void startFrom(Wide heir, List<Name<?>> links) {
    Environment.Editor inherited = heir.environment.edit();
    for (int i = 0; i < links.size(); i++) {
      inherited.remove(links.get(i));
    }
    environment = inherited;
    added = new ArrayList<>();
    limit = heir.wideTemplate().limit;
    stamp = heir.stamp;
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
    Environment.Editor entries = widen();
    Name<?> slot = entries.slotOf(name, isBare);
    if (slot == null) {
      slot = Slots.of(limit++, flags);
      entries.put(slot, name);
      added.add(slot);
    }
    return slot;
  }

  /** The slots given so far stay as they are. */
  Environment.Editor widen() {
    if (environment == null) {
      environment = Environment.EMPTY.edit();
      added = new ArrayList<>();
      for (int i = 0; i < limit; i++) {
        added.add(Slots.of(i, (bare >>> i & 1) * Slots.BARE));
        environment.put(added.get(i), names[i]);
      }
    }
    return environment;
  }

  Closure finish(
      Given given,
      Name<?>[] binders,
      @Nullable Object pattern,
      Object body,
      int flags,
      @Nullable Heir heir) {
    Template layer = new Template(binders, pattern, body, given.code, bare, flags);
    if (environment == null) {
      return new Narrow(
          layer, limit == 0 ? Narrow.NONE : Arrays.copyOf(names, limit, Object[].class), 0);
    }
    WideTemplate template = new WideTemplate(layer, heir, List.copyOf(added), limit);
    return new Wide(template, environment.build(), stamp, true);
  }
}

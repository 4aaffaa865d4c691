package dev.unbound.internal.binder;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.Casts;
import dev.unbound.internal.name.Clock;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.shape.RecordShape;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A closure with few free slots, numbered by first occurrence, and no open wide binder inside. It
 * is settled when its entries are distinct names. Unless a flag says otherwise, that form is
 * canonical: binders are alpha-equivalent exactly when their templates and entries are equal.
 */
public final class Narrow extends Closure {
  /** The most free slots. A mask has a bit for each. */
  public static final int LIMIT = Integer.SIZE;

  static final Object[] NONE = {};

  final Object[] entries;

  Narrow(Template template, Object[] entries, int stamp) {
    super(template, stamp);
    this.entries = entries;
  }

  @Override
  public int size() {
    return entries.length;
  }

  @Override
  public int slotLimit() {
    return entries.length;
  }

  @Override
  public boolean isSettled() {
    return stamp == 0;
  }

  /** An entry of a settled closure. */
  public Name<?> name(int index) {
    return (Name<?>) entries[index];
  }

  /** The same, with a name for each term that is nothing but a variable. */
  Narrow withNames() {
    Object[] names = entries.clone();
    for (int i = 0; i < names.length; i++) {
      names[i] = names[i] instanceof Name<?> ? names[i] : RecordShape.nameOrValue(names[i]);
    }
    return new Narrow(template, names, stamp);
  }

  /** A bit for each slot whose entry is a term, or a name that an earlier slot has too. */
  int unsettledSlots() {
    int slots = 0;
    long seen = 0;
    for (int i = 0; stamp != 0 && i < entries.length; i++) {
      if (entries[i] instanceof Name<?> name) {
        // A bit for each name so far, by its id, spares most of them the search.
        for (int j = (seen >>> Names.id(name) & 1) == 0 ? i : 0; j < i; j++) {
          slots |= name.equals(entries[j]) && template.isBare(i) == template.isBare(j) ? 1 << i : 0;
        }
        seen |= 1L << Names.id(name);
      } else {
        slots |= 1 << i;
      }
    }
    return slots;
  }

  @Override
  public @Nullable Name<?> anyOf(Set<Name<?>> names) {
    for (Object entry : entries) {
      if (entry instanceof Name<?> name && names.contains(name)) {
        return name;
      }
    }
    return null;
  }

  @Override
  public List<Name<?>> names() {
    return Casts.restore(entries());
  }

  @Override
  public List<Object> entries() {
    return Arrays.asList(entries);
  }

  @Override
  public List<Object> entriesInOrder(@Nullable Set<Name<?>> wanted) {
    return wanted == null ? entries() : entries().stream().filter(wanted::contains).toList();
  }

  /** The binder of such a closure with its names mapped, or the same one if none changes. */
  static Bind<?, ?> replace(Bind<?, ?> bind, Template template, Object[] entries, Replacer walk) {
    Object[] replaced = replace(template, entries, walk);
    return replaced == entries ? bind : ((Binder) bind).another(template, replaced, Clock.stamp());
  }

  /** The entries with their names mapped. */
  Object[] replace(Replacer walk) {
    return replace(template, entries, walk);
  }

  private static Object[] replace(Template template, Object[] entries, Replacer walk) {
    Object[] replaced = entries;
    for (int i = 0; i < entries.length; i++) {
      if (entries[i] instanceof Name<?> name) {
        Object entry = template.isBare(i) ? walk.bare(name) : walk.variable(name);
        if (entry != name) {
          replaced = replaced == entries ? entries.clone() : replaced;
          replaced[i] = entry;
        }
      }
    }
    return replaced;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Narrow that) || template != that.template) {
      return false;
    }
    for (int i = 0; i < entries.length; i++) {
      if (!Environment.same(entries[i], that.entries[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = System.identityHashCode(template);
    for (Object entry : entries) {
      hash =
          31 * hash
              + (entry instanceof Name<?> ? entry.hashCode() : System.identityHashCode(entry));
    }
    return hash;
  }
}

package dev.unbound.internal.name;

import dev.unbound.Name;
import dev.unbound.internal.Casts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Reads and makes names. */
public final class Names {
  /** Lends its constructor. It is a class of its own, because making a name calls this one. */
  private static final class Prototype {
    static final Atom NAME = Name.of(Prototype.class, "");
  }

  /** From the oldest to the newest. */
  public static final Comparator<Name<?>> BY_ID = Comparator.comparingLong(Names::id);

  private Names() {}

  public static long id(Atom name) {
    return name.id;
  }

  /** One of the engine's own names, which stand for bound variables. */
  public static Name<?> bound(long id) {
    return Prototype.NAME.another(null, id);
  }

  public static boolean isBound(Atom name) {
    return name.stem == null;
  }

  public static boolean isFresh(Atom name) {
    return stem(name).plain != name;
  }

  public static Stem stem(Atom name) {
    Stem stem = name.stem;
    if (stem == null) {
      throw new IllegalStateException(
          "A record's constructor or an adapter looked inside a bound name. They run when a node"
              + " is rebuilt, and may only check for null and copy collections.");
    }
    return stem;
  }

  /** As {@link Name#compareTo}, with bound names first and in the order of their ids. */
  public static int compare(Name<?> a, Name<?> b) {
    if (!isBound(a) && !isBound(b)) {
      return a.compareTo(b);
    }
    return isBound(a) == isBound(b) ? Long.compare(id(a), id(b)) : isBound(a) ? -1 : 1;
  }

  /**
   * An order that is the same whether a binder was opened with fresh names or with the engine's
   * own: plain names first, and then the others from the oldest.
   */
  public static int compareAsOpened(Name<?> a, Name<?> b) {
    boolean plain = !isBound(a) && !isFresh(a);
    if (plain != (!isBound(b) && !isFresh(b))) {
      return plain ? -1 : 1;
    }
    return plain ? a.compareTo(b) : Long.compare(id(a), id(b));
  }

  public static Name<?>[] freshen(Name<?>[] names) {
    Name<?>[] fresh = new Name<?>[names.length];
    for (int i = 0; i < fresh.length; i++) {
      fresh[i] = names[i].fresh();
    }
    return fresh;
  }

  public static <S> List<Name<S>> ofSort(Class<?> sort, Collection<Name<?>> names) {
    List<Name<S>> found = new ArrayList<>();
    for (Name<?> name : names) {
      if (name.sort() == sort) {
        found.add(Casts.restore(name));
      }
    }
    return Collections.unmodifiableList(found);
  }

  /** Compares two rows of names by their number and their sorts. */
  public static int compareSorts(Name<?>[] a, Name<?>[] b) {
    int order = Integer.compare(a.length, b.length);
    for (int i = 0; a != b && order == 0 && i < a.length; i++) {
      order = stem(a[i]).sort.compareTo(stem(b[i]).sort);
    }
    return order;
  }

  /** Combines two hashes. */
  public static int mix(int hash, int next) {
    int mixed = (Integer.rotateLeft(hash, 5) * 31 + next) * 0x9e3779b9;
    return mixed ^ (mixed >>> 15);
  }
}

package dev.unbound.internal.name;

import dev.unbound.Name;
import dev.unbound.internal.Casts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A persistent map from names: a trie on their ids, lowest bits first. Guava has none. */
public final class NameMap<V> {
  private static final int BITS = 4;
  private static final int WIDTH = 1 << BITS;
  private static final NameMap<?> EMPTY = new NameMap<>(null, 0);

  private record Leaf(Name<?> key, Object value) {}

  /** Null, a leaf, or an array of such nodes followed by the editor that made it. */
  private final @Nullable Object root;

  private final int size;

  private NameMap(@Nullable Object root, int size) {
    this.root = root;
    this.size = size;
  }

  public static <V> NameMap<V> empty() {
    return Casts.restore(EMPTY);
  }

  public int size() {
    return size;
  }

  public @Nullable V get(Name<?> key) {
    return Casts.<@Nullable V>restore(find(root, Names.id(key)));
  }

  /** In no useful order. */
  public List<Name<?>> keys() {
    List<Name<?>> keys = new ArrayList<>(size);
    collect(root, keys);
    return keys;
  }

  public Editor<V> edit() {
    return new Editor<>(this);
  }

  private static @Nullable Object find(@Nullable Object root, long id) {
    Object node = root;
    for (long rest = id; node instanceof Object[] branches; rest >>>= BITS) {
      node = branches[(int) rest & (WIDTH - 1)];
    }
    return node instanceof Leaf leaf && Names.id(leaf.key) == id ? leaf.value : null;
  }

  private static void collect(@Nullable Object node, List<Name<?>> keys) {
    if (node instanceof Leaf leaf) {
      keys.add(leaf.key);
    } else if (node instanceof Object[] branches) {
      for (int i = 0; i < WIDTH; i++) {
        collect(branches[i], keys);
      }
    }
  }

  /** Makes a changed map. It copies a node once, however many changes pass through it. */
  public static final class Editor<V> {
    private @Nullable Object root;
    private int size;

    private Editor(NameMap<V> map) {
      root = map.root;
      size = map.size;
    }

    public @Nullable V get(Name<?> key) {
      return Casts.<@Nullable V>restore(find(root, Names.id(key)));
    }

    public void put(Name<?> key, V value) {
      root = insert(root, 0, new Leaf(key, value));
    }

    /** Returns the old value. */
    public @Nullable V remove(Name<?> key) {
      V old = get(key);
      if (old != null) {
        root = delete(root, 0, Names.id(key));
        size--;
      }
      return old;
    }

    /** The editor must not be used again. */
    public NameMap<V> build() {
      NameMap<V> map = new NameMap<>(root, size);
      // The nodes point here, and must not keep this version alive in later ones.
      root = null;
      return map;
    }

    private Object insert(@Nullable Object node, int shift, Leaf leaf) {
      long id = Names.id(leaf.key);
      @Nullable Object[] branches;
      if (node instanceof Object[] existing) {
        branches = own(existing);
      } else if (node instanceof Leaf other && Names.id(other.key) != id) {
        branches = new Object[WIDTH + 1];
        branches[WIDTH] = this;
        branches[branch(Names.id(other.key), shift)] = other;
      } else {
        size += node == null ? 1 : 0;
        return leaf;
      }
      int i = branch(id, shift);
      branches[i] = insert(branches[i], shift + BITS, leaf);
      return branches;
    }

    private @Nullable Object delete(@Nullable Object node, int shift, long id) {
      if (!(node instanceof Object[] existing)) {
        return null;
      }
      int i = branch(id, shift);
      Object rest = delete(existing[i], shift + BITS, id);
      if (!(rest instanceof Object[])) {
        // An array holds at least two leaves, so that the trie shrinks with the map.
        Object only = rest;
        int count = rest == null ? 0 : 1;
        for (int j = 0; j < WIDTH && count < 2; j++) {
          if (j != i && existing[j] != null) {
            only = existing[j];
            count++;
          }
        }
        if (count < 2 && !(only instanceof Object[])) {
          return only;
        }
      }
      @Nullable Object[] branches = own(existing);
      branches[i] = rest;
      return branches;
    }

    private @Nullable Object[] own(@Nullable Object[] branches) {
      if (branches[WIDTH] == this) {
        return branches;
      }
      @Nullable Object[] copy = branches.clone();
      copy[WIDTH] = this;
      return copy;
    }

    private static int branch(long id, int shift) {
      return (int) (id >>> shift) & (WIDTH - 1);
    }
  }
}

package dev.unbound.internal.print;

import dev.unbound.internal.Casts;
import org.jspecify.annotations.Nullable;

/** A persistent hash map, as small as {@link NameScope} needs: Guava has none. */
final class Trie<K, V> {
  private static final int BITS = 4;
  private static final int WIDTH = 1 << BITS;

  /** The entries with one hash, the latest first. */
  private static final class Entry {
    final int hash;
    final Object key;
    final Object value;
    final @Nullable Entry next;

    Entry(int hash, Object key, Object value, @Nullable Entry next) {
      this.hash = hash;
      this.key = key;
      this.value = value;
      this.next = next;
    }
  }

  /** Null, an entry, or an array of such nodes. */
  private final @Nullable Object root;

  Trie() {
    this(null);
  }

  private Trie(@Nullable Object root) {
    this.root = root;
  }

  @Nullable V get(K key) {
    int hash = key.hashCode();
    Object node = root;
    for (int shift = 0; node instanceof Object[] branches; shift += BITS) {
      node = branches[branch(hash, shift)];
    }
    for (Entry entry = (Entry) node; entry != null; entry = entry.next) {
      if (entry.key.equals(key)) {
        return Casts.restore(entry.value);
      }
    }
    return null;
  }

  Trie<K, V> with(K key, V value) {
    return new Trie<>(insert(root, 0, key.hashCode(), key, value));
  }

  private static Object insert(
      @Nullable Object node, int shift, int hash, Object key, Object value) {
    @Nullable Object[] branches;
    if (node instanceof Object[] existing) {
      branches = existing.clone();
    } else if (node instanceof Entry entry && entry.hash != hash) {
      branches = new Object[WIDTH];
      branches[branch(entry.hash, shift)] = entry;
    } else {
      Entry others = (Entry) node;
      return new Entry(
          hash, key, value, others != null && others.key.equals(key) ? others.next : others);
    }
    int i = branch(hash, shift);
    branches[i] = insert(branches[i], shift + BITS, hash, key, value);
    return branches;
  }

  private static int branch(int hash, int shift) {
    return (hash >>> shift) & (WIDTH - 1);
  }
}

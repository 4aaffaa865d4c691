package dev.unbound.unify;

import dev.unbound.Name;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map from names: a trie on their hashes, behind a short list of the latest entries.
 * Inference mostly asks about the names that it has just made, and those have neighbouring hashes,
 * so a whole list goes into the trie by copying a path or two.
 */
final class Table<V> {
  private static final int BITS = 4;
  private static final int WIDTH = 1 << BITS;

  /** The most entries in the list. */
  private static final int RECENT = 16;

  /** In the trie, a list of the entries with one hash. The latest for a name comes first. */
  private record Entry<V>(int hash, Name<?> key, V value, @Nullable Entry<V> next) {}

  /** Null, an entry, or an array of such nodes. It branches on the highest bits first. */
  private final @Nullable Object root;

  private final @Nullable Entry<V> recent;
  private final int count;

  Table() {
    this(null, null, 0);
  }

  private Table(@Nullable Object root, @Nullable Entry<V> recent, int count) {
    this.root = root;
    this.recent = recent;
    this.count = count;
  }

  @Nullable V get(Name<?> key) {
    int hash = key.hashCode();
    V value = find(recent, hash, key);
    if (value != null) {
      return value;
    }
    Object node = root;
    for (int shift = Integer.SIZE - BITS; node instanceof Object[] branches; shift -= BITS) {
      node = branches[branch(hash, shift)];
    }
    return find(entry(node), hash, key);
  }

  Table<V> with(Name<?> key, V value) {
    Entry<V> latest = new Entry<>(key.hashCode(), key, value, recent);
    if (count < RECENT) {
      return new Table<>(root, latest, count + 1);
    }
    return new Table<>(insertAll(latest), null, 0);
  }

  private @Nullable Object insertAll(@Nullable Entry<V> list) {
    return list == null ? root : insert(insertAll(list.next), root, Integer.SIZE - BITS, list);
  }

  /** Changes in place any array that is not the {@code old} one of its place. */
  private Object insert(@Nullable Object node, @Nullable Object old, int shift, Entry<V> added) {
    @Nullable Object[] branches;
    if (node instanceof Object[] existing) {
      branches = node == old ? existing.clone() : existing;
    } else {
      Entry<V> others = entry(node);
      if (others == null || others.hash == added.hash) {
        boolean replaced = others != null && others.key.equals(added.key);
        return new Entry<>(
            added.hash, added.key, added.value, others != null && replaced ? others.next : others);
      }
      branches = new Object[WIDTH];
      branches[branch(others.hash, shift)] = others;
    }
    int i = branch(added.hash, shift);
    branches[i] =
        insert(branches[i], old instanceof Object[] before ? before[i] : null, shift - BITS, added);
    return branches;
  }

  private static <V> @Nullable V find(@Nullable Entry<V> list, int hash, Name<?> key) {
    for (Entry<V> entry = list; entry != null; entry = entry.next) {
      if (entry.hash == hash && entry.key.equals(key)) {
        return entry.value;
      }
    }
    return null;
  }

  // Only this table's own entries are in its trie.
  @SuppressWarnings("unchecked")
  private @Nullable Entry<V> entry(@Nullable Object node) {
    return (Entry<V>) node;
  }

  private static int branch(int hash, int shift) {
    return (hash >>> shift) & (WIDTH - 1);
  }
}

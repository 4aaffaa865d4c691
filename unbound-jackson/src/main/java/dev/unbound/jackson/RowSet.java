package dev.unbound.jackson;

import dev.unbound.jackson.Table.Row;
import org.jspecify.annotations.Nullable;

/**
 * Rows by their layout and parts. The hashes lie in an array of their own, so that a search reads
 * no row but the one that it finds, and growing reads none.
 */
final class RowSet {
  /** Zero where there is no row. */
  private int[] hashes = new int[16];

  private @Nullable Row[] rows = new Row[16];
  private int size;

  /** The row that is like this one; or null, if this one has been added. */
  @Nullable Row add(Row row) {
    int hash = row.hash() | 1;
    int at = start(hash);
    for (; hashes[at] != 0; at = (at + 1) & (hashes.length - 1)) {
      Row other = hashes[at] == hash ? rows[at] : null;
      if (other != null && other.has(row.layout, row.parts)) {
        return other;
      }
    }
    hashes[at] = hash;
    rows[at] = row;
    if (2 * ++size > hashes.length) {
      grow();
    }
    return null;
  }

  private int start(int hash) {
    return hash >>> (Integer.numberOfLeadingZeros(hashes.length) + 1);
  }

  private void grow() {
    int[] oldHashes = hashes;
    @Nullable Row[] oldRows = rows;
    hashes = new int[2 * oldHashes.length];
    rows = new Row[hashes.length];
    for (int i = 0; i < oldHashes.length; i++) {
      if (oldHashes[i] != 0) {
        int at = start(oldHashes[i]);
        while (hashes[at] != 0) {
          at = (at + 1) & (hashes.length - 1);
        }
        hashes[at] = oldHashes[i];
        rows[at] = oldRows[i];
      }
    }
  }
}

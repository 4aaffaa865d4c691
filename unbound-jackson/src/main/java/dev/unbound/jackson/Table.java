package dev.unbound.jackson;

import com.fasterxml.jackson.core.io.SerializedString;
import dev.unbound.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A term that is ready to be written, with each distinct part once. A <em>part</em> is a {@link
 * Row}, an {@link Entry}, a {@link MappedLeaf}, {@link #NULL}, or a leaf that is its own key.
 */
final class Table {
  static final Object NULL = new Object();

  /** How a row is written: as an array if it has no keys, and with a tag if it is a case. */
  static final class Layout {
    static final Layout ARRAY = new Layout(null, null);

    final @Nullable SerializedString tag;
    final @Nullable List<SerializedString> keys;

    private Layout(@Nullable SerializedString tag, @Nullable List<SerializedString> keys) {
      this.tag = tag;
      this.keys = keys;
    }

    static Layout object(@Nullable String tag, String... keys) {
      return new Layout(
          tag == null ? null : new SerializedString(tag),
          Stream.of(keys).map(SerializedString::new).toList());
    }
  }

  /** A part that rows are found by. */
  abstract static class Anchor {
    /** The first row for which this is the {@linkplain #anchorOf anchor}. */
    @Nullable Row first;

    /** Its place among the free or the bound names, or among the nodes; or else -1. */
    int index = -1;
  }

  /** One of the free or the bound names. */
  static final class Entry extends Anchor {
    final Name<?> name;
    final boolean isBound;

    Entry(Name<?> name, boolean isBound) {
      this.name = name;
      this.isBound = isBound;
    }
  }

  /** A record, container or binder. One that is no node is written where it is used. */
  static final class Row extends Anchor {
    final Layout layout;
    final Object[] parts;
    private final int serial;

    /** How many places in other rows hold it. */
    int uses;

    /** How deep the rows that are written inside it go. */
    int depth;

    private Row(Layout layout, Object[] parts, int serial) {
      this.layout = layout;
      this.parts = parts;
      this.serial = serial;
    }

    /** Its high bits are well mixed. */
    int hash() {
      int hash = layout.hashCode();
      for (Object part : parts) {
        hash =
            Integer.rotateLeft(hash, 13) + (part instanceof Row row ? row.serial : part.hashCode());
        hash *= 0x9e3779b9;
      }
      return hash;
    }

    boolean has(Layout other, Object[] others) {
      if (layout != other || parts.length != others.length) {
        return false;
      }
      for (int i = 0; i < parts.length; i++) {
        if (parts[i] != others[i] && (others[i] instanceof Anchor || !others[i].equals(parts[i]))) {
          return false;
        }
      }
      return true;
    }
  }

  final List<Entry> free = new ArrayList<>();
  final List<Entry> bound = new ArrayList<>();

  /** Children first, in the order in which a walk from left to right first finishes them. */
  final List<Row> rows = new ArrayList<>();

  Object root = NULL;

  /** The rows that are not the first of their anchor. */
  private final RowSet known = new RowSet();

  /** The one row with these parts. Takes over the array. */
  Row row(Layout layout, Object... parts) {
    Anchor anchor = anchorOf(parts);
    Row first = anchor == null ? null : anchor.first;
    if (first != null && first.has(layout, parts)) {
      return first;
    }
    Row row = new Row(layout, parts, rows.size());
    if (anchor != null && first == null) {
      anchor.first = row;
    } else {
      Row earlier = known.add(row);
      if (earlier != null) {
        return earlier;
      }
    }
    rows.add(row);
    for (Object part : parts) {
      use(part);
    }
    return row;
  }

  /**
   * The newest row among some parts, or failing that the first name. Most often it has just been
   * made, so that no row holds it yet and nothing need be hashed.
   */
  private static @Nullable Anchor anchorOf(Object[] parts) {
    Row newest = null;
    Entry name = null;
    for (Object part : parts) {
      if (part instanceof Row row) {
        newest = newest == null || row.serial > newest.serial ? row : newest;
      } else if (name == null && part instanceof Entry entry) {
        name = entry;
      }
    }
    return newest != null ? newest : name;
  }

  void setRoot(Object part) {
    use(part);
    root = part;
  }

  private void use(Object part) {
    if (part instanceof Row row) {
      row.uses++;
    } else if (part instanceof Entry entry && entry.index < 0) {
      List<Entry> entries = entry.isBound ? bound : free;
      entry.index = entries.size();
      entries.add(entry);
    }
  }
}

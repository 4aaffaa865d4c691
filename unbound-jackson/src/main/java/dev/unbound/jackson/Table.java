package dev.unbound.jackson;

import com.fasterxml.jackson.core.io.SerializedString;
import dev.unbound.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** One of the free or the bound names. */
  static final class Entry {
    final Name<?> name;
    final boolean isBound;
    int index = -1;

    Entry(Name<?> name, boolean isBound) {
      this.name = name;
      this.isBound = isBound;
    }
  }

  /** Equal to another with the same layout and parts, whose own rows are compared by identity. */
  static final class Row {
    final Layout layout;
    final List<Object> parts;
    private final int hash;

    /** How many places in other rows hold it. */
    int uses;

    /** Its place among the nodes, or -1 if it is written where it is used. */
    int index = -1;

    /** How deep the rows that are written inside it go. */
    int depth;

    private int serial;

    private Row(Layout layout, List<Object> parts) {
      this.layout = layout;
      this.parts = parts;
      int sum = layout.hashCode();
      for (int i = 0; i < parts.size(); i++) {
        Object part = parts.get(i);
        sum = (sum + (part instanceof Row row ? row.serial : part.hashCode())) * 0x9e3779b9;
      }
      this.hash = sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Row row) || layout != row.layout || parts.size() != row.parts.size()) {
        return false;
      }
      for (int i = 0; i < parts.size(); i++) {
        Object part = parts.get(i);
        if (part != row.parts.get(i) && (part instanceof Row || !part.equals(row.parts.get(i)))) {
          return false;
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  final List<Entry> free = new ArrayList<>();
  final List<Entry> bound = new ArrayList<>();

  /** Children first, in the order in which a walk from left to right first finishes them. */
  final List<Row> rows = new ArrayList<>();

  Object root = NULL;

  private final Map<Row, Row> known = new HashMap<>();

  /** The one row with these parts. Takes over the list. */
  Row row(Layout layout, List<Object> parts) {
    Row row = new Row(layout, parts);
    Row earlier = known.putIfAbsent(row, row);
    if (earlier != null) {
      return earlier;
    }
    row.serial = rows.size();
    rows.add(row);
    for (int i = 0; i < parts.size(); i++) {
      use(parts.get(i));
    }
    return row;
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

package dev.unbound.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.SerializerProvider;
import dev.unbound.internal.store.FreshIds;
import dev.unbound.jackson.Table.Entry;
import dev.unbound.jackson.Table.Row;
import java.io.IOException;
import java.util.List;

/** Gives a {@link Table} to a generator. */
final class TableWriter {
  /** Containers may nest without end, and Jackson's nesting is limited. */
  private static final int DEEPEST = 8;

  private static final SerializedString CASE = new SerializedString(Format.CASE);
  private static final SerializedString FREE = new SerializedString(Format.FREE);
  private static final SerializedString BOUND = new SerializedString(Format.BOUND);
  private static final SerializedString SORT = new SerializedString(Format.SORT);
  private static final SerializedString TEXT = new SerializedString(Format.TEXT);

  private final JsonGenerator out;
  private final SerializerProvider provider;

  TableWriter(JsonGenerator out, SerializerProvider provider) {
    this.out = out;
    this.provider = provider;
  }

  void writeFields(Table table) throws IOException {
    out.writeNumberField(Format.UNBOUND, Format.VERSION);
    writeNames(FREE, table.free);
    writeNames(BOUND, table.bound);
    out.writeArrayFieldStart(Format.NODES);
    int nodes = 0;
    for (Row row : table.rows) {
      if (isNode(row)) {
        row.index = nodes++;
        writeRow(row);
      }
    }
    out.writeEndArray();
    out.writeFieldName(Format.ROOT);
    writePart(table.root);
  }

  private void writeNames(SerializedString key, List<Entry> entries) throws IOException {
    out.writeFieldName(key);
    out.writeStartArray();
    for (Entry entry : entries) {
      out.writeStartObject();
      out.writeFieldName(SORT);
      out.writeString(entry.name.sort().getSimpleName());
      out.writeFieldName(TEXT);
      out.writeString(entry.name.text());
      String id = entry.isBound ? null : FreshIds.idOf(entry.name);
      if (id != null) {
        out.writeStringField(Format.FRESH, id);
      }
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  /** Decides for a row whose parts have been decided. */
  private static boolean isNode(Row row) {
    if (row.layout.tag != null || (row.uses > 1 && row.parts.length > 0)) {
      return true;
    }
    for (Object part : row.parts) {
      if (part instanceof Row inner && inner.index < 0) {
        row.depth = Math.max(row.depth, inner.depth + 1);
      }
    }
    return row.depth >= DEEPEST;
  }

  private void writeRow(Row row) throws IOException {
    List<SerializedString> keys = row.layout.keys;
    if (keys == null) {
      out.writeStartArray(row, row.parts.length);
      for (Object part : row.parts) {
        writePart(part);
      }
      out.writeEndArray();
      return;
    }
    out.writeStartObject();
    if (row.layout.tag != null) {
      out.writeFieldName(CASE);
      out.writeString(row.layout.tag);
    }
    for (int i = 0; i < keys.size(); i++) {
      out.writeFieldName(keys.get(i));
      writePart(row.parts[i]);
    }
    out.writeEndObject();
  }

  private void writePart(Object part) throws IOException {
    if (part instanceof Row row) {
      if (row.index >= 0) {
        out.writeNumber(row.index);
      } else {
        writeRow(row);
      }
    } else if (part instanceof Entry entry) {
      out.writeStartObject();
      out.writeFieldName(entry.isBound ? BOUND : FREE);
      out.writeNumber(entry.index);
      out.writeEndObject();
    } else if (part instanceof MappedLeaf leaf) {
      leaf.tokens.serialize(out);
    } else if (part instanceof Tabulation.Word word) {
      if (word.value() instanceof Boolean flag) {
        out.writeBoolean(flag);
      } else {
        out.writeString((String) word.value());
      }
    } else if (part == Table.NULL) {
      out.writeNull();
    } else {
      provider.defaultSerializeValue(part, out);
    }
  }
}

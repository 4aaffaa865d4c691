package dev.unbound.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of one table, to be read in any order: keys may have been reordered, and what a node
 * means depends on the type of the place that uses it. Jackson's tree would round the numbers in
 * leaves, and drop a repeated key.
 *
 * <p>A value is known by its position. An object's members follow it, each with its key.
 */
final class Tape {
  /** What a value is. An integer that an {@code int} cannot hold is a number. */
  enum Kind {
    OBJECT,
    ARRAY,
    STRING,
    INT,
    NUMBER,
    BOOLEAN,
    NULL,
    EMBEDDED
  }

  private static final Kind[] KINDS = Kind.values();

  private byte[] kinds = new byte[64];

  /** An int's value, or the position after an object's or an array's last member. */
  private int[] numbers = new int[64];

  /** For each position, its key if it has one, and then its value if that is no int. */
  private @Nullable Object[] objects = new Object[128];

  private int size;

  /** Reads an object, whose start a deserializer of type ids may have passed already. */
  Tape(JsonParser in) throws IOException {
    JsonToken token = in.isExpectedStartObjectToken() ? in.nextToken() : in.currentToken();
    // While a container is open, its number is the position of the one around it.
    int open = add(Kind.OBJECT, null, null, -1);
    String key = null;
    for (; ; token = in.nextToken()) {
      if (token == null || token == JsonToken.NOT_AVAILABLE) {
        throw new JsonParseException(in, "The input ends inside a stored term.");
      } else if (token == JsonToken.FIELD_NAME) {
        key = in.currentName();
      } else if (token.isStructStart()) {
        open = add(token == JsonToken.START_OBJECT ? Kind.OBJECT : Kind.ARRAY, key, null, open);
        key = null;
      } else if (token.isStructEnd()) {
        int outer = numbers[open];
        numbers[open] = size;
        open = outer;
        if (open < 0) {
          return;
        }
      } else {
        addScalar(in, token, key);
        key = null;
      }
    }
  }

  private void addScalar(JsonParser in, JsonToken token, @Nullable String key) throws IOException {
    switch (token) {
      case VALUE_STRING -> add(Kind.STRING, key, in.getText(), 0);
      case VALUE_NUMBER_INT -> {
        if (in.getNumberType() == JsonParser.NumberType.INT) {
          add(Kind.INT, key, null, in.getIntValue());
        } else {
          Number number = in.getNumberValue();
          // CBOR may spell a small number in eight bytes.
          boolean small = number instanceof Long && number.longValue() == number.intValue();
          add(small ? Kind.INT : Kind.NUMBER, key, small ? null : number, number.intValue());
        }
      }
      case VALUE_NUMBER_FLOAT -> add(Kind.NUMBER, key, in.getNumberValueDeferred(), 0);
      case VALUE_TRUE, VALUE_FALSE -> add(Kind.BOOLEAN, key, token == JsonToken.VALUE_TRUE, 0);
      case VALUE_NULL -> add(Kind.NULL, key, null, 0);
      default -> add(Kind.EMBEDDED, key, in.getEmbeddedObject(), 0);
    }
  }

  private int add(Kind kind, @Nullable String key, @Nullable Object value, int number) {
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * size);
      numbers = Arrays.copyOf(numbers, 2 * size);
      objects = Arrays.copyOf(objects, 4 * size);
    }
    @SuppressWarnings("EnumOrdinal") // It never leaves this class.
    byte code = (byte) kind.ordinal();
    kinds[size] = code;
    numbers[size] = number;
    objects[2 * size] = key;
    objects[2 * size + 1] = value;
    return size++;
  }

  /** The number of values, which is the measure of the input. */
  int size() {
    return size;
  }

  Kind kind(int at) {
    return KINDS[kinds[at]];
  }

  /** Of a string, a boolean or a number that is no int. */
  Object scalar(int at) {
    return requireNonNull(objects[2 * at + 1]);
  }

  int integer(int at) {
    return numbers[at];
  }

  /** Of a member of an object. */
  String key(int at) {
    return (String) requireNonNull(objects[2 * at]);
  }

  /** The position after a value, and all that it holds. */
  int end(int at) {
    Kind kind = kind(at);
    return kind == Kind.OBJECT || kind == Kind.ARRAY ? numbers[at] : at + 1;
  }

  void expect(Kind kind, int at, String what) {
    if (kind(at) != kind) {
      throw unexpected(at, what);
    }
  }

  Refusal unexpected(int at, String what) {
    String found =
        switch (kind(at)) {
          case OBJECT -> "an object";
          case ARRAY -> "an array";
          case STRING -> "the string " + quote((String) scalar(at));
          case INT -> "the number " + integer(at);
          case NUMBER -> "the number " + shorten(scalar(at).toString());
          case BOOLEAN -> scalar(at).toString();
          case NULL -> "null";
          case EMBEDDED -> "binary data";
        };
    return new Refusal("Expected %s, but found %s.".formatted(what, found));
  }

  static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  private static String shorten(String text) {
    return text.length() > 200 ? text.substring(0, 200) + "..." : text;
  }

  String string(int at, String what) {
    expect(Kind.STRING, at, what);
    return (String) scalar(at);
  }

  /** The positions of the elements of an array. */
  int[] elements(int at, String what) {
    expect(Kind.ARRAY, at, what);
    int count = 0;
    for (int i = at + 1; i < numbers[at]; i = end(i)) {
      count++;
    }
    int[] positions = new int[count];
    for (int i = at + 1, n = 0; n < count; i = end(i)) {
      positions[n++] = i;
    }
    return positions;
  }

  /** The position of an object's member, or -1. */
  int member(int at, String key) {
    for (int i = at + 1; i < numbers[at]; i = end(i)) {
      if (key.equals(objects[2 * i])) {
        return i;
      }
    }
    return -1;
  }

  /**
   * The position of the member for each key. There must be no other, except for one with the key
   * {@code optional}.
   */
  int[] members(int at, List<String> keys, @Nullable String optional, String what) {
    expect(Kind.OBJECT, at, what);
    int[] positions = new int[keys.size()];
    boolean hasOptional = false;
    int next = 0;
    for (int i = at + 1; i < numbers[at]; i = end(i)) {
      String key = key(i);
      if (key.equals(optional)) {
        if (hasOptional) {
          throw repeated(key, what);
        }
        hasOptional = true;
        continue;
      }
      int index = next < keys.size() && key.equals(keys.get(next)) ? next++ : keys.indexOf(key);
      if (index < 0) {
        throw new Refusal(
            "Found the unknown component %s in %s, which has %s."
                .formatted(quote(key), what, keys));
      }
      if (positions[index] != 0) {
        throw repeated(key, what);
      }
      positions[index] = i;
    }
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] == 0) {
        throw new Refusal("The component %s of %s is missing.".formatted(quote(keys.get(i)), what));
      }
    }
    return positions;
  }

  private static Refusal repeated(String key, String what) {
    return new Refusal("The component %s of %s is given twice.".formatted(quote(key), what));
  }

  /** Gives a value's tokens to a generator. The parser has limited how deep they go. */
  void copy(int at, JsonGenerator out) throws IOException {
    switch (kind(at)) {
      case OBJECT -> {
        out.writeStartObject();
        for (int i = at + 1; i < numbers[at]; i = end(i)) {
          out.writeFieldName(key(i));
          copy(i, out);
        }
        out.writeEndObject();
      }
      case ARRAY -> {
        out.writeStartArray();
        for (int i = at + 1; i < numbers[at]; i = end(i)) {
          copy(i, out);
        }
        out.writeEndArray();
      }
      case STRING -> out.writeString((String) scalar(at));
      case INT -> out.writeNumber(integer(at));
      case NUMBER -> copyNumber(scalar(at), out);
      case BOOLEAN -> out.writeBoolean((Boolean) scalar(at));
      case NULL -> out.writeNull();
      case EMBEDDED -> out.writeEmbeddedObject(objects[2 * at + 1]);
    }
  }

  private static void copyNumber(Object number, JsonGenerator out) throws IOException {
    if (number instanceof Long value) {
      out.writeNumber(value.longValue());
    } else if (number instanceof BigInteger value) {
      out.writeNumber(value);
    } else if (number instanceof BigDecimal value) {
      out.writeNumber(value);
    } else if (number instanceof Double value) {
      out.writeNumber(value.doubleValue());
    } else if (number instanceof Float value) {
      out.writeNumber(value.floatValue());
    } else {
      out.writeNumber(number.toString());
    }
  }
}

package dev.unbound.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import com.google.common.primitives.Primitives;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A type that the user's mapper reads. */
final class LeafForm implements Form {
  final Ground type;

  /** Null until it is needed. A race only repeats the search. */
  private volatile @Nullable JsonDeserializer<Object> deserializer;

  LeafForm(Ground type) {
    this.type = type;
  }

  @Nullable Object read(Tape tape, int at, JsonParser outer, DeserializationContext context)
      throws IOException {
    JsonDeserializer<?> reader = deserializer(context);
    Tape.Kind kind = tape.kind(at);
    // The commonest leaves are spared a parser of their own.
    if (kind == Tape.Kind.STRING && reader.getClass() == StringDeserializer.class) {
      return tape.scalar(at);
    }
    if (kind == Tape.Kind.INT && reader instanceof NumberDeserializers.IntegerDeserializer) {
      return tape.integer(at);
    }
    if (kind == Tape.Kind.INT && reader instanceof NumberDeserializers.LongDeserializer) {
      return (long) tape.integer(at);
    }
    // A buffer gives a float by way of a double, and rounding twice changes a few.
    if (kind == Tape.Kind.NUMBER
        && reader instanceof NumberDeserializers.FloatDeserializer
        && tape.scalar(at) instanceof String digits) {
      return Float.parseFloat(digits);
    }
    TokenBuffer tokens = context.bufferForInputBuffering(outer);
    tape.copy(at, tokens);
    Object value = read(tokens, outer, context);
    if (value == null ? type.raw.isPrimitive() : !Primitives.wrap(type.raw).isInstance(value)) {
      throw tape.unexpected(at, "a value of the type " + type);
    }
    return value;
  }

  @Nullable Object read(TokenBuffer tokens, JsonParser outer, DeserializationContext context)
      throws IOException {
    try (JsonParser in = tokens.asParser(outer)) {
      in.nextToken();
      return deserializer(context).deserialize(in, context);
    }
  }

  private JsonDeserializer<Object> deserializer(DeserializationContext context) throws IOException {
    JsonDeserializer<Object> known = deserializer;
    if (known == null) {
      known = context.findRootValueDeserializer(type.toJackson(context.getTypeFactory()));
      deserializer = known;
    }
    return known;
  }
}

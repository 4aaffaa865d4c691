package dev.unbound.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A leaf as the user's mapper writes it. It is known by its tokens, because a leaf's own {@code
 * equals} may pass over something that is written, or tell apart two that are written alike.
 */
final class MappedLeaf {
  final TokenBuffer tokens;
  private final List<@Nullable Object> key = new ArrayList<>();

  MappedLeaf(TokenBuffer tokens) throws IOException {
    this.tokens = tokens;
    try (JsonParser in = tokens.asParser()) {
      for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
        key.add(token);
        if (token.isNumeric()) {
          key.add(in.getNumberValueDeferred());
        } else if (token == JsonToken.VALUE_EMBEDDED_OBJECT) {
          Object value = in.getEmbeddedObject();
          key.add(value instanceof byte[] bytes ? ByteBuffer.wrap(bytes) : value);
        } else if (token == JsonToken.FIELD_NAME || token == JsonToken.VALUE_STRING) {
          key.add(in.getText());
        }
      }
    }
  }

  /** Whether leaves like this one are equal exactly when they are the same value. */
  static boolean isOwnKey(Object leaf) {
    return leaf instanceof String
        || leaf instanceof Integer
        || leaf instanceof Boolean
        || leaf instanceof Long
        || leaf instanceof Double
        || leaf instanceof Enum<?>
        || leaf instanceof Character
        || leaf instanceof Float
        || leaf instanceof Short
        || leaf instanceof Byte
        || leaf instanceof BigInteger
        || leaf instanceof BigDecimal;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MappedLeaf leaf && key.equals(leaf.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}

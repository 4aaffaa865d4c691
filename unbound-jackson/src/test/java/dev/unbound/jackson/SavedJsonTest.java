package dev.unbound.jackson;

import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.assertSameBytes;
import static dev.unbound.jackson.Build.samples;
import static dev.unbound.jackson.Build.terms;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import dev.unbound.jackson.frozen.Lang;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON as editors and other tools save it. */
class SavedJsonTest {
  private static final Lang TERM = new Lang.Tuple(samples(terms(), 40, 7));

  private static void assertReadsTheSame(byte[] saved) throws IOException {
    assertSameBytes(TERM, JSON.readValue(saved, Lang.class));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void inAnyUnicodeEncodingWithOrWithoutAByteOrderMark(String encoding) throws IOException {
    String json = JSON.writeValueAsString(TERM);
    assertTrue(json.contains("λ"));
    assertReadsTheSame(json.getBytes(encoding));
    assertReadsTheSame(("\uFEFF" + json).getBytes(encoding));
  }

  @Test
  void reformatted() throws IOException {
    String pretty =
        JSON.writerWithDefaultPrettyPrinter()
            .with(JsonWriteFeature.ESCAPE_NON_ASCII)
            .writeValueAsString(TERM);
    assertReadsTheSame(("\r\n" + pretty.replace("\n", "\r\n\t") + "\r\n").getBytes(UTF_8));
  }

  @Test
  void withItsKeysInAnyOrder() throws IOException {
    ObjectMapper exact =
        JSON.copy()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);
    Random random = new Random(8);
    for (int i = 0; i < 5; i++) {
      JsonNode table = exact.readTree(JSON.writeValueAsBytes(TERM));
      shuffle(table, random);
      assertReadsTheSame(exact.writeValueAsBytes(table));
    }
  }

  private static void shuffle(JsonNode node, Random random) {
    node.forEach(child -> shuffle(child, random));
    if (node instanceof ObjectNode object) {
      List<String> keys = Lists.newArrayList(object.fieldNames());
      Collections.shuffle(keys, random);
      keys.forEach(key -> object.set(key, object.remove(key)));
    }
  }
}

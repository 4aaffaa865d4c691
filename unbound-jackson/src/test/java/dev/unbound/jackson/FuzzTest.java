package dev.unbound.jackson;

import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.MAPPERS;
import static dev.unbound.jackson.Build.allocation;
import static dev.unbound.jackson.Build.roundTrip;
import static dev.unbound.jackson.Build.samples;
import static dev.unbound.jackson.Build.terms;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.jackson.frozen.Lang;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Seeded damage gives a {@code JacksonException} with a place, or a well-formed term. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
  private static final int RUNS = Integer.getInteger("unbound.runs", 1);
  private static final List<Lang> TERMS = samples(terms().withMaxSize(30), 100, 5);

  /** The cap on the memory of one read, and so on its work. */
  private static final long MOST_BYTES = 20_000_000;

  private static final List<String> VALUES =
      List.of(
          "null",
          "true",
          "-1",
          "0",
          "1",
          "2147483647",
          "99999999999999999999",
          "1.5",
          "1e400",
          "\"\"",
          "\"Lang\"",
          "\"Label\"",
          "\"Type\"",
          "\"Object\"",
          "\"Lam\"",
          "\"Var\"",
          "[]",
          "[0]",
          "[0, 0]",
          "[null]",
          "{}",
          "{\"bound\": 0}",
          "{\"bound\": 1}",
          "{\"free\": 0}");

  private final Random random = new Random(6);
  private int accepted;
  private int refused;

  private void read(ObjectMapper mapper, byte[] input) throws Exception {
    Lang[] read = {null};
    long bytes =
        allocation(
            () -> {
              try {
                read[0] = mapper.readValue(input, Lang.class);
              } catch (JacksonException e) {
                assertTrue(
                    e.getLocation() != null || e instanceof StreamConstraintsException,
                    e::toString);
                refused++;
              } catch (CharConversionException beforeAnyToken) {
                // Jackson's own guess at the encoding failed, and nothing of ours was called.
                assertTrue(
                    Stream.of(beforeAnyToken.getStackTrace())
                        .noneMatch(at -> at.getClassName().equals(Tape.class.getName())));
              }
              return null;
            });
    assertTrue(bytes < MOST_BYTES, () -> bytes + " bytes");
    if (read[0] != null) {
      accepted++;
      assertWellFormed(read[0]);
    }
  }

  /** The files have no fresh name, so any that is free has leaked from a binder. */
  private static void assertWellFormed(Lang term) throws IOException {
    for (Name<?> name : Terms.freeNames(term)) {
      assertEquals(Name.of(name.sort(), name.text()), name);
    }
    Terms.subterms(Lang.Var.class, term)
        .filter(variable -> variable.name() != null)
        .forEach(variable -> assertTrue(variable.name().sort().isAssignableFrom(Lang.class)));
    Lang back = JSON.readValue(JSON.writeValueAsBytes(term), Lang.class);
    assertEquals(term, back);
    assertEquals(term.hashCode(), back.hashCode());
    assertEquals(Terms.digest(term), Terms.digest(back));
  }

  @BeforeAll
  static void loadTheClasses() throws IOException {
    for (Lang term : TERMS) {
      roundTrip(term);
    }
  }

  @Test
  void everyCutIsRefused() throws Exception {
    int cuts = 0;
    for (ObjectMapper mapper : MAPPERS) {
      for (Lang term : TERMS.subList(0, 5)) {
        byte[] whole = mapper.writeValueAsBytes(term);
        for (int length = 0; length < whole.length; length++, cuts++) {
          read(mapper, Arrays.copyOf(whole, length));
        }
      }
    }
    assertEquals(cuts, refused);
  }

  @Test
  void changedBytes() throws Exception {
    for (ObjectMapper mapper : MAPPERS) {
      for (Lang term : TERMS) {
        byte[] whole = mapper.writeValueAsBytes(term);
        for (int i = 0; i < 15 * RUNS; i++) {
          byte[] bytes = whole.clone();
          int at = random.nextInt(bytes.length);
          bytes[at] = (byte) (i % 2 == 0 ? random.nextInt() : bytes[at] ^ 1 << random.nextInt(3));
          read(mapper, bytes);
        }
      }
    }
    assertTrue(accepted > 30 && refused > 1000, () -> accepted + " and " + refused);
  }

  @Test
  void changedValues() throws Exception {
    for (Lang term : TERMS) {
      JsonNode whole = JSON.valueToTree(term);
      for (int i = 0; i < 80 * RUNS; i++) {
        JsonNode table = whole.deepCopy();
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
          damage(table);
        }
        ObjectMapper mapper = MAPPERS.get(i % 2);
        read(mapper, mapper.writeValueAsBytes(table));
      }
    }
    assertTrue(accepted > 300 && refused > 3000, () -> accepted + " and " + refused);
  }

  /** One place in a tree: a key of an object, or an index of an array. */
  private record Place(JsonNode parent, String key, int index) {
    JsonNode get() {
      return key != null ? parent.get(key) : parent.get(index);
    }

    JsonNode set(JsonNode value) {
      return key != null
          ? ((ObjectNode) parent).replace(key, value)
          : ((ArrayNode) parent).set(index, value);
    }
  }

  private static void collect(JsonNode node, List<Place> places) {
    node.fieldNames().forEachRemaining(key -> places.add(new Place(node, key, 0)));
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      places.add(new Place(node, null, i));
    }
    node.forEach(child -> collect(child, places));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void damage(JsonNode table) throws IOException {
    List<Place> places = new ArrayList<>();
    collect(table, places);
    Place place = any(places);
    List<Place> indices = places.stream().filter(p -> p.get().isInt()).toList();
    switch (indices.isEmpty() ? 0 : random.nextInt(8)) {
      case 0 -> place.set(JSON.readTree(any(VALUES)));
      case 1 -> place.set(any(places).get().deepCopy());
      case 2 -> {
        if (place.parent() instanceof ArrayNode array) {
          array.remove(place.index());
        } else {
          ((ObjectNode) place.parent()).remove(place.key());
        }
      }
      case 3 -> {
        if (place.parent() instanceof ArrayNode array) {
          array.insert(place.index(), place.get().<JsonNode>deepCopy());
        } else {
          ((ObjectNode) place.parent()).set("extra", place.get().deepCopy());
        }
      }
      case 4, 5 -> any(indices).set(IntNode.valueOf(random.nextInt(6)));
      default -> {
        // Swapping two indices leaves every node used, and so reaches the checks on scope.
        Place first = any(indices);
        Place second = any(indices);
        first.set(second.set(first.get()));
      }
    }
  }
}

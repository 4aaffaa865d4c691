package dev.unbound.jackson;

import static dev.unbound.jackson.Build.CBOR;
import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.ONE;
import static dev.unbound.jackson.Build.X;
import static dev.unbound.jackson.Build.Y;
import static dev.unbound.jackson.Build.allocation;
import static dev.unbound.jackson.Build.app;
import static dev.unbound.jackson.Build.assertRefused;
import static dev.unbound.jackson.Build.lam;
import static dev.unbound.jackson.Build.names;
import static dev.unbound.jackson.Build.note;
import static dev.unbound.jackson.Build.roundTrip;
import static dev.unbound.jackson.Build.tuple;
import static dev.unbound.jackson.Build.uses;
import static dev.unbound.jackson.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.Pair;
import dev.unbound.SetBind;
import dev.unbound.Syntax;
import dev.unbound.jackson.frozen.Lang;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Small files that would take very long to build. Each is refused, within a cap on its work. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HostileInputTest {
  private static final long MOST_BYTES = 2L << 30;

  private static Lang tower(Lang base, UnaryOperator<Lang> around) {
    return Stream.iterate(base, around).skip(60).findFirst().orElseThrow();
  }

  /** No program could build the term, so it is written with lists that are then renamed. */
  private static String withBags(Lang term) throws IOException {
    return JSON.writeValueAsString(term).replace("\"Tuple\"", "\"Bag\"");
  }

  private static void assertPastTheLimit(String json, TypeReference<?> type, String work)
      throws Exception {
    assertTrue(json.length() < 200_000);
    long bytes =
        allocation(
            () -> {
              assertRefused(() -> JSON.readValue(json, type), "past the limit", work);
              return null;
            });
    assertTrue(bytes < MOST_BYTES, () -> bytes + " bytes");
  }

  private static void assertPastTheLimit(String json, String work) throws Exception {
    assertPastTheLimit(json, new TypeReference<Lang>() {}, work);
  }

  @Test
  void aGraphAsAnElementOrAKey() throws Exception {
    Lang graph = tower(ONE, t -> app(t, t));
    assertPastTheLimit(withBags(tuple(graph)), "hashing");
    assertPastTheLimit(withBags(tuple(lam(X, graph))), "hashing");
    ObjectNode table = JSON.valueToTree(new Lang.Fields(Map.of("key", graph)));
    assertPastTheLimit(
        table
            .toString()
            .replace("\"key\"", "60")
            .replace("Fields", "Table")
            .replace("fields", "entries"),
        "hashing");
  }

  @Test
  void butNotAsAMapsValue() throws IOException {
    roundTrip(new Lang.Table(Map.of(ONE, tower(ONE, t -> app(t, t)))));
  }

  record Wrapper(Lang term) {}

  @Syntax
  record Wrappers(@Opaque Set<Wrapper> all) {}

  @Test
  void aGraphInASetThatJacksonReadsOrInALeaf() throws Exception {
    String graph = JSON.writeValueAsString(tower(ONE, t -> app(t, t)));
    assertPastTheLimit("[" + graph + "]", new TypeReference<Set<Lang>>() {}, "hashing");
    String wrapped = "[{\"term\": " + graph + "}]";
    assertPastTheLimit(wrapped, new TypeReference<Set<Wrapper>>() {}, "hashing");
    assertPastTheLimit(
        JSON.writeValueAsString(new Wrappers(null)).replace("null", wrapped),
        new TypeReference<Wrappers>() {},
        "hashing");
  }

  @Test
  void setsOfWideBindersInOneAnother() throws Exception {
    Lang wide = names(40).stream().map(Build::v).reduce(ONE, Build::app);
    assertPastTheLimit(withBags(lam(Y, tower(v(Y), t -> tuple(lam(X, app(wide, t)))))), "hashing");
  }

  @Test
  void orOfSetBindsThatMustBeOpenedToBeHashed() throws Exception {
    UnaryOperator<Lang> scheme = t -> new Lang.Scheme(SetBind.of(List.of(X), app(t, note(v(X)))));
    assertPastTheLimit(withBags(lam(Y, tower(v(Y), t -> tuple(scheme.apply(t))))), "hashing");
    Lang nine =
        Stream.iterate(v(Y), t -> new Lang.Bag(Set.of(scheme.apply(t))))
            .skip(9)
            .findFirst()
            .orElseThrow();
    roundTrip(lam(Y, nine));
  }

  @Test
  void butNotOfNarrowOnes() throws IOException {
    roundTrip(lam(Y, tower(v(Y), t -> new Lang.Bag(Set.of(lam(X, app(v(X), t)), ONE)))));
    roundTrip(
        lam(
            Y,
            tower(
                v(Y),
                t -> new Lang.Scheme(SetBind.of(List.of(X), new Lang.Bag(Set.of(t, v(X))))))));
  }

  @Test
  void elementsThatAllCollide() throws Exception {
    Lang large = Stream.iterate(ONE, t -> app(t, t)).skip(5).findFirst().orElseThrow();
    // "Aa" and "BB" have one hash.
    List<Lang> colliding =
        IntStream.range(1024, 2048)
            .mapToObj(i -> Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"))
            .map(text -> app(large, new Lang.Text(text, null)))
            .toList();
    assertPastTheLimit(withBags(new Lang.Tuple(colliding)), "hashing");
  }

  @Test
  void aGraphAsAPattern() throws Exception {
    Lang.Pat pattern =
        Stream.<Lang.Pat>iterate(new Lang.Pat.Wild(), p -> new Lang.Pat.Two(p, p))
            .skip(60)
            .findFirst()
            .orElseThrow();
    ObjectNode table = JSON.valueToTree(pattern);
    table.putObject("root").put("pattern", 60).put("body", 1);
    assertPastTheLimit(
        table.toString(), new TypeReference<Bind<Lang.Pat, Integer>>() {}, "patterns");
  }

  @Test
  void aSetBindAroundBindersThatAreMetInEveryOrder() throws Exception {
    List<Name<Lang>> names = names(30);
    ObjectNode table = JSON.valueToTree(note(app(uses(names), v(Y))));
    table.set("bound", table.get("free"));
    table.putArray("free");
    table = (ObjectNode) JSON.readTree(table.toString().replace("{\"free\"", "{\"bound\""));
    ArrayNode nodes = table.withArray("nodes");
    for (int i = 0; i < names.size(); i++) {
      int rest = nodes.size() - 1;
      nodes.add(lambda(i, rest)).add(lambda(i, rest + 3));
      nodes.insert(rest + 2, lambda(names.size() + 1, rest));
      ((ObjectNode) nodes.get(rest + 3).get("scope")).put("body", rest + 2);
      nodes.addObject().put("@", "App").put("function", rest + 1).put("argument", rest + 3);
    }
    table.withArray("bound").addObject().put("sort", "Lang").put("text", "z");
    ObjectNode scope = table.putObject("root").put("@", "Scheme").putObject("scope");
    scope.put("keepsUnused", false).put("body", nodes.size() - 1);
    scope.putArray("names").addObject().put("bound", names.size());
    assertPastTheLimit(table.toString(), "SetBind");
  }

  private static ObjectNode lambda(int name, int body) {
    ObjectNode node = JSON.createObjectNode().put("@", "Lam");
    node.putObject("scope").put("body", body).putObject("pattern").put("bound", name);
    return node;
  }

  @Syntax
  sealed interface Forking<A> {
    record End<A>() implements Forking<A> {}

    record Fork<A>(Forking<List<A>> left, Forking<Optional<A>> right) implements Forking<A> {}
  }

  @Test
  void aNodeThatIsUsedAtEverMoreTypes() throws Exception {
    String forks =
        IntStream.range(0, 60)
            .mapToObj(i -> ", {\"@\": \"Fork\", \"left\": %d, \"right\": %1$d}".formatted(i))
            .collect(Collectors.joining());
    assertPastTheLimit(
        "{\"unbound\": 1, \"free\": [], \"bound\": [], \"root\": 60, \"nodes\": [{\"@\": \"End\"}%s]}"
            .formatted(forks),
        new TypeReference<Forking<String>>() {},
        "many types");
  }

  @Test
  void aLongListThatManyBindersWouldEachCopy() throws Exception {
    String binders = ", {\"pattern\": 1, \"body\": 0}".repeat(2000).substring(1);
    assertPastTheLimit(
        "{\"unbound\": 1, \"free\": [], \"bound\": [], \"nodes\": [[%s0]], \"root\": [[%s], 1]}"
            .formatted("0,".repeat(20_000), binders),
        new TypeReference<Pair<List<Bind<Integer, List<Integer>>>, Integer>>() {},
        "copying");
  }

  @Test
  void aHugeCountInCbor() throws Exception {
    byte[] good = CBOR.writeValueAsBytes(tuple(ONE));
    // In place of an array of one element, one that claims 2^31 - 1.
    String hex = HexFormat.of().formatHex(good).replace("738100", "739a7fffffff00");
    byte[] bad = HexFormat.of().parseHex(hex);
    assertEquals(good.length + 4, bad.length);
    CBOR.readValue(good, Lang.class);
    long bytes =
        allocation(
            () -> assertThrows(JacksonException.class, () -> CBOR.readValue(bad, Lang.class)));
    assertTrue(bytes < 10_000_000, () -> bytes + " bytes");
  }
}

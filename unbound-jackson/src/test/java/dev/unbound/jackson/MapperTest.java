package dev.unbound.jackson;

import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.MAPPERS;
import static dev.unbound.jackson.Build.ONE;
import static dev.unbound.jackson.Build.TWO;
import static dev.unbound.jackson.Build.X;
import static dev.unbound.jackson.Build.Y;
import static dev.unbound.jackson.Build.app;
import static dev.unbound.jackson.Build.assertRefused;
import static dev.unbound.jackson.Build.lam;
import static dev.unbound.jackson.Build.name;
import static dev.unbound.jackson.Build.roundTrip;
import static dev.unbound.jackson.Build.tuple;
import static dev.unbound.jackson.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.google.common.collect.ImmutableSortedMap;
import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import dev.unbound.hooks.Derived;
import dev.unbound.jackson.frozen.Block;
import dev.unbound.jackson.frozen.Lang;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Terms among the user's own classes, and the user's own classes among terms. */
class MapperTest {
  record Unit(
      Name<Lang> name,
      Lang.Lam main,
      List<Lang> others,
      Map<Name<Lang>, Lang> exports,
      Bind<Name<Lang>, Lang> scope,
      Lang.Constant constant,
      Map<Lang.Constant, Integer> counts,
      Block block) {}

  private static Unit unit() {
    Name<Lang> helper = Name.fresh(Lang.class, "a:b#c");
    return new Unit(
        helper,
        new Lang.Lam(Bind.of(X, v(helper))),
        List.of(ONE, Lang.Constant.UNIT),
        Map.of(helper, ONE, helper.fresh(), TWO, name("a:b#c"), v(X), name(""), ONE),
        Bind.of(Y, v(Y)),
        Lang.Constant.UNIT,
        Map.of(Lang.Constant.NIL, 1),
        new Block(1, List.of(v(helper))));
  }

  @Test
  void termsAreFieldsAndNamesAreKeys() throws IOException {
    Unit unit = unit();
    for (ObjectMapper mapper : MAPPERS) {
      assertEquals(unit, mapper.readValue(mapper.writeValueAsBytes(unit), Unit.class));
      assertEquals(unit, mapper.convertValue(mapper.valueToTree(unit), Unit.class));
    }
  }

  @Test
  void aKeyThatIsNoNameIsRefused() {
    TypeReference<Map<Name<Lang>, Integer>> type = new TypeReference<>() {};
    assertRefused(() -> JSON.readValue("{\"x\": 1}", type), "a sort, a colon and a text");
    assertRefused(() -> JSON.readValue("{\"Type:x\": 1}", type), "Name<Lang>", "\"Type\"");
    assertRefused(() -> JSON.readValue("{\"Lang#12:x\": 1}", type), "32 hexadecimal digits");
    assertRefused(() -> JSON.writeValueAsString(Map.of(ONE, 1)), "Lit as the key", "@Syntax");
  }

  record Holder(Lang term) {}

  @Test
  void typeIdsAroundATermDoNoHarm() throws IOException {
    for (JsonTypeInfo.As as : List.of(JsonTypeInfo.As.PROPERTY, JsonTypeInfo.As.WRAPPER_ARRAY)) {
      ObjectMapper typing =
          JSON.copy()
              .activateDefaultTyping(
                  BasicPolymorphicTypeValidator.builder().allowIfBaseType(Lang.class).build(),
                  ObjectMapper.DefaultTyping.OBJECT_AND_NON_CONCRETE,
                  as);
      Holder holder = new Holder(lam(X, app(v(X), ONE)));
      assertEquals(holder, typing.readValue(typing.writeValueAsString(holder), Holder.class));
    }
  }

  @Syntax
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "is")
  @JsonSubTypes({@JsonSubTypes.Type(Own.Ref.class), @JsonSubTypes.Type(Own.Fn.class)})
  sealed interface Own {
    @Variable
    record Ref(Name<Own> name) implements Own {}

    record Fn(Bind<Name<Own>, Own> scope) implements Own {}
  }

  @Syntax
  @JsonSerialize(using = ToStringSerializer.class)
  record Shown(int value) {}

  @Test
  void aTypeWithJacksonsAnnotationsIsLeftToIt() throws IOException {
    Name<Own> x = Name.of(Own.class, "x");
    Own term = new Own.Fn(Bind.of(x, new Own.Ref(x)));
    assertEquals("Fn", JSON.valueToTree(term).get("is").asText());
    assertEquals(term, roundTrip(term, Own.class));
    assertEquals("\"Shown[value=1]\"", JSON.writeValueAsString(new Shown(1)));
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
  @JsonSubTypes(@JsonSubTypes.Type(Circle.class))
  interface Figure {}

  record Circle(@JsonProperty("r") int radius) implements Figure {}

  record Wrapped<A>(A content) {}

  /** Its equality passes over the comment. */
  record Commented(int value, Ignore<String> comment) {}

  @Syntax
  record Leaves(
      UUID id,
      @Opaque Figure figure,
      @Opaque Wrapped<Figure> wrapped,
      Optional<String> optional,
      Map<Integer, Set<Lang.Mode>> modes,
      @Opaque TreeSet<String> sorted,
      @Opaque EnumMap<Lang.Mode, Integer> byMode,
      @Opaque ImmutableSortedMap<String, Integer> guava,
      @Opaque Collection<String> any) {}

  @Test
  void leavesGoThroughTheMapper() throws IOException {
    Leaves leaves =
        new Leaves(
            new UUID(1, 2),
            new Circle(3),
            new Wrapped<>(new Circle(4)),
            Optional.of("a"),
            Map.of(1, Set.of(Lang.Mode.LAZY)),
            new TreeSet<>(List.of("b", "a")),
            new EnumMap<>(Map.of(Lang.Mode.STRICT, 1)),
            ImmutableSortedMap.of("b", 1, "a", 2),
            List.of("c"));
    assertEquals(leaves, roundTrip(leaves, Leaves.class));
    assertTrue(JSON.writeValueAsString(leaves).contains("\"r\":3"));
  }

  @Test
  void evenStringsDoButTheFormatsOwnWordsDoNot() throws IOException {
    SimpleModule marking = new SimpleModule();
    marking.addSerializer(
        String.class,
        new JsonSerializer<>() {
          @Override
          public void serialize(String text, JsonGenerator out, SerializerProvider provider)
              throws IOException {
            out.writeString("!" + text);
          }
        });
    marking.addDeserializer(
        String.class,
        new JsonDeserializer<>() {
          @Override
          public String deserialize(JsonParser in, DeserializationContext context)
              throws IOException {
            return in.getText().substring(1);
          }
        });
    ObjectMapper mapper = JSON.copy().registerModule(marking);
    Lang term = tuple(new Lang.Text("hi", Lang.Mode.LAZY), v(X), Lang.Constant.NIL);
    String json = mapper.writeValueAsString(term);
    assertEquals(JSON.writeValueAsString(term).replace("hi", "!hi"), json);
    assertEquals(term, mapper.readValue(json, Lang.class));
  }

  @Test
  void leavesThatAreEqualButWrittenOtherwiseStayApart() throws IOException {
    var boxes =
        new Pair<>(
            new Lang.Box<>(new Commented(1, new Ignore<>("a"))),
            new Lang.Box<>(new Commented(1, new Ignore<>("b"))));
    TypeReference<Pair<Lang.Box<Commented>, Lang.Box<Commented>>> type = new TypeReference<>() {};
    var back = JSON.readValue(JSON.writeValueAsBytes(boxes), type);
    assertEquals("a", back.first().content().comment().value());
    assertEquals("b", back.second().content().comment().value());
  }

  @Syntax
  record Sorted(@Opaque SortedSet<String> words) {}

  @Test
  void aComparatorIsNotStored() throws IOException {
    TreeMap<String, Lang> reversed = new TreeMap<>(Comparator.reverseOrder());
    reversed.putAll(Map.of("a", ONE, "b", TWO));
    Lang.Fields back = (Lang.Fields) roundTrip(new Lang.Fields(reversed));
    assertEquals(List.of("b", "a"), List.copyOf(back.fields().keySet()));

    assertRefused(
        () -> JSON.writeValueAsBytes(new Sorted(reversed.navigableKeySet())),
        "words",
        "comparator");
    byte[] boxed = JSON.writeValueAsBytes(new Lang.Box<>(reversed.navigableKeySet()));
    assertRefused(
        () -> JSON.readValue(boxed, new TypeReference<Lang.Box<SortedSet<String>>>() {}),
        "natural order");
  }

  static final class Unreached {}

  interface Open {}

  @Syntax
  record Plugin(Lang term) implements Open {}

  @Test
  void theModuleIsToldOfWhatNoDeclarationReaches() throws IOException {
    Name<Unreached> u = Name.of(Unreached.class, "u");
    Lang hide = new Lang.Hide(Bind.of(u, new Pair<>(u, ONE)));
    Lang.Box<Open> boxed = new Lang.Box<>(new Plugin(ONE));
    byte[] bytes = JSON.writeValueAsBytes(hide);
    assertRefused(() -> JSON.readValue(bytes, Lang.class), "\"Unreached\"", "new UnboundModule");

    ObjectMapper told =
        new ObjectMapper()
            .registerModules(new UnboundModule(Unreached.class), new UnboundModule(Plugin.class))
            .findAndRegisterModules();
    assertEquals(hide, told.readValue(bytes, Lang.class));
    assertEquals(
        boxed,
        told.readValue(told.writeValueAsBytes(boxed), new TypeReference<Lang.Box<Open>>() {}));
    assertEquals(
        boxed.content(), told.readValue(told.writeValueAsBytes(boxed.content()), Open.class));
  }

  @Test
  void theModuleHasTheLibrarysVersion() {
    assertEquals(Derived.VERSION, new UnboundModule().version().toString());
  }
}

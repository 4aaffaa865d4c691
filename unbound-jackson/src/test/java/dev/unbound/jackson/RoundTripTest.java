package dev.unbound.jackson;

import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.MAPPERS;
import static dev.unbound.jackson.Build.ONE;
import static dev.unbound.jackson.Build.TWO;
import static dev.unbound.jackson.Build.X;
import static dev.unbound.jackson.Build.Y;
import static dev.unbound.jackson.Build.Z;
import static dev.unbound.jackson.Build.app;
import static dev.unbound.jackson.Build.assertRefused;
import static dev.unbound.jackson.Build.assertSameBytes;
import static dev.unbound.jackson.Build.def;
import static dev.unbound.jackson.Build.lam;
import static dev.unbound.jackson.Build.let;
import static dev.unbound.jackson.Build.name;
import static dev.unbound.jackson.Build.names;
import static dev.unbound.jackson.Build.note;
import static dev.unbound.jackson.Build.roundTrip;
import static dev.unbound.jackson.Build.samples;
import static dev.unbound.jackson.Build.terms;
import static dev.unbound.jackson.Build.tuple;
import static dev.unbound.jackson.Build.uses;
import static dev.unbound.jackson.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unbound.Alt;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.Pair;
import dev.unbound.SetBind;
import dev.unbound.Syntax;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.Variable;
import dev.unbound.jackson.frozen.Lang;
import dev.unbound.jqwik.SyntaxArbitraries;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.providers.TypeUsage;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  @Test
  void generatedTermsComeBackWithAllThatEqualityPassesOver() throws IOException {
    Set<Class<?>> met = new HashSet<>();
    for (Lang term : samples(terms(), 400, 1)) {
      Lang back = roundTrip(term);
      assertEquals(term, back);
      assertEquals(Terms.show(term), Terms.show(back));
      assertSameBytes(term, back);
      Terms.subterms(Lang.class, term)
          .forEach(t -> met.add(t instanceof Enum<?> e ? e.getDeclaringClass() : t.getClass()));
    }
    assertEquals(Classes.cases(Lang.class), met);
  }

  @Test
  void theBytesDoNotDependOnWhatIsSharedOrOnHowABinderCameAbout() throws IOException {
    Name<Lang> hole = name("hole");
    for (Lang term : samples(terms(), 150, 2)) {
      Lang copy = JSON.readValue(JSON.writeValueAsBytes(term), Lang.class);
      assertSameBytes(app(term, lam(X, term)), app(term, lam(X, copy)));
      // Substituting for a hole leaves the binders above it suspended, narrow or wide.
      for (Lang beside : List.of(v(Z), uses(names(40)))) {
        Name<Lang> a = Name.fresh(Lang.class, "a");
        UnaryOperator<Lang> around = t -> lam(a, app(t, lam(a, tuple(beside, v(a), t))));
        Lang substituted = Terms.subst(hole, term, around.apply(v(hole)));
        assertSameBytes(around.apply(copy), substituted);
      }
    }
  }

  @Test
  void equalSubtermsAreWrittenOnce() {
    JsonNode table = JSON.valueToTree(tuple(lam(X, v(X)), lam(Y, lam(X, v(X))), lam(X, v(X))));
    assertEquals(4, table.get("nodes").size());
  }

  @Test
  void setsAndMapsKeepTheirOrder() throws IOException {
    List<Lang> order = List.of(v(Z), TWO, v(X), ONE, v(Y));
    Map<Lang, Lang> map = new LinkedHashMap<>();
    order.forEach(key -> map.put(key, ONE));
    Lang.App back =
        (Lang.App) roundTrip(app(new Lang.Bag(new LinkedHashSet<>(order)), new Lang.Table(map)));
    assertEquals(order, List.copyOf(((Lang.Bag) back.function()).items()));
    assertEquals(order, List.copyOf(((Lang.Table) back.argument()).entries().keySet()));
  }

  @Test
  void aSetBindKeepsItsKind() throws IOException {
    // Both lose their use of x to the substitution, and only one then drops the name.
    Name<Lang.Value> w = Name.of(Lang.Value.class, "w");
    Name<Lang.Type> a = Name.of(Lang.Type.class, "a");
    Lang body = new Lang.ValueVar(w, Optional.of(new Lang.Type.Var(a)));
    TypeReference<SetBind<Name<Lang.Type>, Lang>> type = new TypeReference<>() {};
    for (boolean keeps : List.of(true, false)) {
      var set = keeps ? SetBind.keepingUnused(List.of(a), body) : SetBind.of(List.of(a), body);
      var back = JSON.readValue(JSON.writeValueAsBytes(set), type);
      assertEquals(set, back);
      assertEquals(keeps ? 1 : 0, Terms.subst(w, new Lang.Lit(1), back).unbind().pattern().size());
    }
  }

  @Test
  void aNameThatOnlyAnIgnoreUsesStaysBound() throws IOException {
    Lang.Scheme back =
        (Lang.Scheme) roundTrip(new Lang.Scheme(SetBind.of(List.of(X, Y), app(note(v(X)), v(Y)))));
    var opened = back.scope().unbind();
    Lang hidden = ((Lang.Note) ((Lang.App) opened.body()).function()).note().value();
    assertEquals(v(opened.pattern().get(1)), hidden);
    assertEquals(Set.of(), Terms.freeNames(back));
  }

  @Test
  void shadowingAndOrPatternsKeepTheirScope() throws IOException {
    roundTrip(
        lam(
            X,
            new Lang.Chain(
                Bind.of(
                    new Telescope<>(List.of(def(X, v(X)), def(X, v(X)), def(Y, v(X)))), v(X)))));
    Alt<List<Lang.Def>> either =
        new Alt<>(List.of(List.of(def(X, v(Y)), def(Y, ONE)), List.of(def(Y, v(X)), def(X, TWO))));
    roundTrip(lam(Y, new Lang.Either(Bind.of(either, app(v(X), v(Y))))));
    Bind<Alt<Telescope<Lang.Def>>, Lang> dependent =
        Bind.of(
            new Alt<>(
                List.of(
                    new Telescope<>(List.of(def(X, v(Y)), def(Y, v(X)))),
                    new Telescope<>(List.of(def(Y, v(X)), def(X, v(Y)))))),
            v(X));
    TypeReference<Bind<Alt<Telescope<Lang.Def>>, Lang>> type = new TypeReference<>() {};
    assertEquals(dependent, JSON.readValue(JSON.writeValueAsBytes(dependent), type));
  }

  @Test
  void nullsAreLeaves() throws IOException {
    roundTrip(app(null, new Lang.Tuple(Arrays.asList(ONE, null))));
    roundTrip(let(X, null, tuple(new Lang.Var(null), new Lang.Lam(null), note(null))));
    assertNull(JSON.readValue("null", Lang.class));
  }

  @Test
  void numbersComeBackExactly() throws IOException {
    for (double d : List.of(-0.0, 0.1, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE)) {
      for (float f : List.of(-0f, 7.038531e-26f, Float.NaN, Float.MAX_VALUE)) {
        for (String exact : List.of("1.10", "1E+400", "100", "0.1234567890123456789012345")) {
          roundTrip(
              new Lang.Numbers(
                  true,
                  Byte.MIN_VALUE,
                  Short.MAX_VALUE,
                  '"',
                  Long.MIN_VALUE,
                  f,
                  d,
                  BigInteger.TEN.pow(40),
                  new BigDecimal(exact)));
        }
      }
    }
  }

  @Syntax
  sealed interface Tree<A> {
    @Variable
    record Hole<B>(Name<Tree<B>> name) implements Tree<B> {}

    record Leaf<B>(B value) implements Tree<B> {}

    record Under<B>(Bind<Name<Tree<B>>, List<Tree<B>>> scope) implements Tree<B> {}
  }

  @Test
  void genericSyntaxIsReadWithATypeReference() throws IOException {
    Arbitrary<Tree<Long>> longs =
        SyntaxArbitraries.of(TypeUsage.of(Tree.class, TypeUsage.of(Long.class)));
    Name<Tree<Lang>> t = Name.of(Tree.class, "t");
    Tree<Lang> nested =
        new Tree.Under<>(Bind.of(t, List.of(new Tree.Hole<>(t), new Tree.Leaf<>(lam(X, v(X))))));
    for (ObjectMapper mapper : MAPPERS) {
      for (Tree<Long> tree : samples(longs, 50, 3)) {
        byte[] bytes = mapper.writeValueAsBytes(tree);
        assertEquals(tree, mapper.readValue(bytes, new TypeReference<Tree<Long>>() {}));
      }
      byte[] bytes = mapper.writeValueAsBytes(nested);
      assertEquals(nested, mapper.readValue(bytes, new TypeReference<Tree<Lang>>() {}));
      assertRefused(() -> mapper.readValue(bytes, Tree.class), "TypeReference", ".value");
    }
  }

  @Syntax
  record Twice(Lang.Box<Long> wide, Lang.Box<Integer> narrow, List<Lang> list, Set<Lang> set) {}

  @Test
  void oneNodeIsReadAtEachTypeThatUsesIt() throws IOException {
    String json =
        """
        {"unbound": 1, "free": [], "bound": [], "root": 3,
         "nodes": [{"@": "Box", "content": 1}, {"@": "Lit", "value": 1}, [1],
                   {"@": "Twice", "wide": 0, "narrow": 0, "list": 2, "set": 2}]}
        """;
    Twice twice = new Twice(new Lang.Box<>(1L), new Lang.Box<>(1), List.of(ONE), Set.of(ONE));
    assertEquals(twice, JSON.readValue(json, Twice.class));
    assertEquals(twice, roundTrip(twice, Twice.class));
  }

  @Syntax
  sealed interface Typed<A> {
    record Num(int value) implements Typed<Integer> {}

    record Zero(Typed<Integer> number) implements Typed<Boolean> {}

    record Then<A, B>(Typed<A> first, Typed<B> second) implements Typed<B> {}
  }

  @Test
  void aCaseIsReadOnlyAtATypeThatItHas() throws IOException {
    Typed<Boolean> term = new Typed.Then<>(new Typed.Num(1), new Typed.Zero(new Typed.Num(2)));
    byte[] bytes = JSON.writeValueAsBytes(term);
    assertEquals(term, JSON.readValue(bytes, new TypeReference<Typed<Boolean>>() {}));
    assertEquals(term, JSON.readValue(bytes, new TypeReference<Typed<?>>() {}));
    assertRefused(
        () -> JSON.readValue(bytes, new TypeReference<Typed<Integer>>() {}),
        "\"Zero\" cannot be a Typed<Integer>");
  }

  @Syntax
  record Ranked<A extends Comparable<A>>(Lang term, List<A> ranks) {}

  @Syntax
  record Narrowed(Name<? extends Lang> some, Name<Lang> exact) {}

  @Test
  void wildcardsAreReadAsTheirBoundsAllow() throws IOException {
    Ranked<String> ranked = new Ranked<String>(ONE, List.of());
    assertEquals(
        ranked, JSON.readValue(JSON.writeValueAsBytes(ranked), new TypeReference<Ranked<?>>() {}));
    Narrowed narrowed = new Narrowed(Name.of(Lang.Value.class, "w"), X);
    assertEquals(narrowed, roundTrip(narrowed, Narrowed.class));
    String wrong = JSON.writeValueAsString(narrowed).replace("\"Lang\"", "\"Value\"");
    assertRefused(() -> JSON.readValue(wrong, Narrowed.class), ".exact", "Name<Lang>");
  }

  @Syntax
  record Quoted(@Opaque Lang code, Lang rest) {}

  @Test
  void aNameInAnOpaqueComponentStaysFreeUnderARenamedBinder() throws IOException {
    Bind<Name<Lang>, Quoted> inner = Bind.of(Z, new Quoted(v(X), v(X)));
    var term = new Pair<>(inner, Bind.of(X, inner));
    TypeReference<Pair<Bind<Name<Lang>, Quoted>, Bind<Name<Lang>, Bind<Name<Lang>, Quoted>>>> type =
        new TypeReference<>() {};
    var back = JSON.readValue(JSON.writeValueAsBytes(term), type);
    assertEquals(term, back);
    assertEquals(v(X), back.second().unbind().body().unbind().body().code());
  }
}

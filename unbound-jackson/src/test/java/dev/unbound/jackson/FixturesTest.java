package dev.unbound.jackson;

import static dev.unbound.jackson.Build.CBOR;
import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.ONE;
import static dev.unbound.jackson.Build.TWO;
import static dev.unbound.jackson.Build.X;
import static dev.unbound.jackson.Build.Y;
import static dev.unbound.jackson.Build.Z;
import static dev.unbound.jackson.Build.app;
import static dev.unbound.jackson.Build.assertSameBytes;
import static dev.unbound.jackson.Build.def;
import static dev.unbound.jackson.Build.farLets;
import static dev.unbound.jackson.Build.lam;
import static dev.unbound.jackson.Build.let;
import static dev.unbound.jackson.Build.name;
import static dev.unbound.jackson.Build.note;
import static dev.unbound.jackson.Build.tuple;
import static dev.unbound.jackson.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.unbound.Alt;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.jackson.frozen.Block;
import dev.unbound.jackson.frozen.Lang;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pcollections.HashTreePMap;
import org.pcollections.TreePVector;

/**
 * Files that the first release of the format wrote, and the digests that it gave. They are never
 * written again: if one of these tests fails, it is the library that has broken its promise.
 */
class FixturesTest {
  private static final Path FOLDER = Path.of("src/test/resources/version-1");

  /** Every case, with names that are shadowed, shared, ignored, unused and out of order. */
  static Lang everything() {
    Name<Lang.Value> w = Name.of(Lang.Value.class, "w");
    Name<Lang.Type> a = Name.of(Lang.Type.class, "a");
    Name<Lang.Type> b = Name.of(Lang.Type.class, "b");
    Name<Lang.Label> l = Name.of(Lang.Label.class, "l");
    Lang.Position here = new Lang.Position(3, "a.ml");
    Lang.Type arrow = new Lang.Type.Arrow(new Lang.Type.Var(b), new Lang.Type.Var(a));
    Lang.Type scheme = new Lang.Type.Forall(SetBind.of(List.of(a, b), arrow));
    List<Lang> shared = List.of(v(X), lam(Y, app(v(X), v(Y))));
    return lam(
        X,
        tuple(
            Lang.Constant.NIL,
            Lang.Constant.UNIT,
            new Lang.Text("λ \"\uD835\uDD4F\"\n", Lang.Mode.LAZY),
            new Lang.Numbers(
                true,
                (byte) -1,
                (short) 300,
                'λ',
                1L << 40,
                0.1f,
                -0.0,
                BigInteger.TEN.pow(30).negate(),
                new BigDecimal("1.10")),
            app(null, new Lang.Tuple(shared)),
            let(X, v(X), lam(Y, app(v(X), v(Z)))),
            new Lang.Fun(
                Bind.of(
                    new Pair<>(w, new Ignore<>(here)), new Lang.ValueVar(w, Optional.of(scheme)))),
            new Lang.ValueVar(w, Optional.empty()),
            new Lang.Catch(Bind.of(l, new Lang.Throw(l, ONE))),
            new Lang.Hide(Bind.of(a, new Pair<>(a, v(X)))),
            new Lang.Scheme(SetBind.keepingUnused(List.of(Y, Z), app(note(lam(X, v(Y))), v(Z)))),
            new Lang.Scheme(
                SetBind.of(
                    List.of(Y, Z),
                    app(new Lang.Fields(ImmutableMap.of("b", v(Y), "a", v(Z))), v(Y)))),
            new Lang.Knot(TRec.of(List.of(def(Y, v(Z)), def(Z, app(v(Y), v(X)))))),
            new Lang.Both(
                Bind.of(
                    new Rebind<>(
                        def(Y, v(X)),
                        new Rec<>(
                            new Pair<>(def(Z, v(Z)), new Shift<>(new Embed<>(app(v(Y), v(Z))))))),
                    v(Z))),
            new Lang.Chain(Bind.of(new Telescope<>(List.of(def(X, v(X)), def(X, v(X)))), v(X))),
            new Lang.Match(
                Bind.of(new Lang.Pat.Two(new Lang.Pat.Wild(), new Lang.Pat.One(Y)), v(Y))),
            new Lang.Either(
                Bind.of(
                    new Alt<>(
                        List.of(
                            List.of(def(Y, ONE), def(Z, v(X))), List.of(def(Z, ONE), def(Y, TWO)))),
                    v(Z))),
            new Lang.Bag(new LinkedHashSet<>(shared)),
            new Lang.Table(ImmutableMap.of(v(X), TWO, ONE, v(X))),
            new Lang.Guava(ImmutableSet.of(Y, X), ImmutableMap.of(true, ImmutableList.of(v(X)))),
            new Lang.Placed(here, List.of("t"), new Lang.Box<>(v(X))),
            new Lang.Vector(
                Bind.of(TreePVector.singleton(def(Y, v(X))), TreePVector.singleton(v(Y))),
                HashTreePMap.singleton(false, v(X))),
            new Lang.Blocked(new Block(2, shared))));
  }

  @Test
  void everyFormIsReadAsItWasWritten() throws IOException {
    Lang json = JSON.readValue(FOLDER.resolve("everything.json").toFile(), Lang.class);
    Lang cbor = CBOR.readValue(FOLDER.resolve("everything.cbor").toFile(), Lang.class);
    for (Lang read : List.of(json, cbor)) {
      assertEquals(everything(), read);
      assertSameBytes(everything(), read);
    }
  }

  @Test
  void digestsAreAsTheyWere() {
    assertEquals(
        "e516bc12104946e3337007a3c285f1ba7b0cb2453ddad4c302b1c7fa38d28c21",
        Terms.digest(everything()));
    assertEquals(
        "a0f4332388d9fa6137871d6939741abf453b2eae675f738c9d36c9703781333a",
        Terms.digest(lam(X, v(X))));
    assertEquals(
        "5896099dfc5775c60df04ef5123bb3594c1bcef89d4fcc54a61d5375e9f13a08",
        Terms.digest(farLets(100)));
  }

  /** Each line is a digest, a space, and the term's table. */
  @Test
  void generatedTermsKeepTheirDigests() throws IOException {
    List<String> lines = Files.readAllLines(FOLDER.resolve("generated.txt"));
    assertEquals(60, lines.size());
    for (String line : lines) {
      assertEquals(
          line.substring(0, 64), Terms.digest(JSON.readValue(line.substring(65), Lang.class)));
    }
  }

  @Test
  void twoModulesKeepTheirFreshNamesApartAndAClientFindsThem() throws IOException {
    TypeReference<Map<Name<Lang>, Lang>> exports = new TypeReference<>() {};
    var first = JSON.readValue(FOLDER.resolve("first-module.json").toFile(), exports);
    var second = JSON.readValue(FOLDER.resolve("second-module.json").toFile(), exports);
    Lang client = CBOR.readValue(FOLDER.resolve("client.cbor").toFile(), Lang.class);
    assertEquals(
        app(v(name("helper")), app(ONE, TWO)),
        Terms.substAll(second, Terms.substAll(first, client)));
  }
}

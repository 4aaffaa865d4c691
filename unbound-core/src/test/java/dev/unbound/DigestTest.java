package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.B;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertFails;
import static dev.unbound.Build.assertRefused;
import static dev.unbound.Build.def;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.name;
import static dev.unbound.Build.note;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.tv;
import static dev.unbound.Build.v;
import static dev.unbound.Build.withStack;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pcollections.TreePVector;

class DigestTest {
  private static void assertAllDiffer(Object... terms) {
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < terms.length; i++) {
      assertNull(places.put(Terms.digest(terms[i]), i), "term " + i);
    }
  }

  private static void assertOneDigest(Object... terms) {
    for (Object term : terms) {
      assertEquals(Terms.digest(terms[0]), Terms.digest(term));
    }
  }

  private static String sha256(String hex) throws Exception {
    byte[] bytes = HexFormat.of().parseHex(hex);
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
  }

  private static String text(String text) {
    return "%08x".formatted(text.length()) + HexFormat.of().formatHex(text.getBytes(UTF_16BE));
  }

  /** The letters are in hexadecimal: N is 4e, V 56, D 44, R 52 and B 42. */
  @Test
  void isAsTheManualSpellsIt() throws Exception {
    String name = sha256("56" + sha256("4e" + text("dev.unbound.Expr")) + "00000000");
    String record = sha256("44" + text("dev.unbound.Expr$Var") + "00000001" + text("name"));
    String body = sha256("52" + record + "00000001" + name);
    assertEquals(sha256("42" + "00000001" + name + name + body), Terms.digest(Bind.of(X, v(X))));
  }

  private record Point(int x, int y) {}

  private record Other(int x, int y) {}

  private record Link(Link next) {}

  private enum Colour {
    RED,
    GREEN {}
  }

  @Test
  void tellsLeavesApartAsEqualsDoes() {
    assertAllDiffer(
        null,
        1,
        1L,
        (short) 1,
        (byte) 1,
        '1',
        "1",
        1f,
        1d,
        0d,
        -0d,
        true,
        "true",
        "",
        "\ud800",
        "\ud801",
        "?",
        BigInteger.ONE,
        BigDecimal.ONE,
        new BigDecimal("1.0"),
        Colour.RED,
        Colour.GREEN,
        "RED",
        new Point(1, 2),
        new Point(2, 1),
        new Other(1, 2),
        List.of(),
        Set.of(),
        Map.of(),
        Optional.empty(),
        List.of(1, 2),
        List.of(2, 1),
        List.of(List.of(1), 2),
        new Pair<>(1, 2),
        Map.of(1, 2),
        Map.of(2, 1),
        Set.of(new Pair<>(1, 2)),
        List.of("a", "b"),
        List.of("ab", ""),
        new Ignore<>(null));
    assertOneDigest(Double.NaN, Double.longBitsToDouble(0x7ff8000000000001L));
    assertOneDigest(List.of(1), ImmutableList.of(1), TreePVector.singleton(1));
    assertOneDigest(ImmutableSet.of(1, 2), ImmutableSet.of(2, 1), new TreeSet<>(Set.of(1, 2)));
    assertOneDigest(ImmutableMap.of(1, ONE, 2, TWO), ImmutableMap.of(2, TWO, 1, ONE));
  }

  @Test
  void tellsScopesSortsAndKindsOfBinderApart() {
    assertAllDiffer(
        lam(X, lam(Y, v(X))),
        lam(X, lam(Y, v(Y))),
        lam(X, lam(Y, v(Z))),
        lam(X, lam(Y, app(v(X), v(Y)))),
        lam(X, lam(Y, app(v(Y), v(X)))),
        X,
        Name.of(Type.class, "x"),
        Bind.of(X, ONE),
        Bind.of(A, ONE),
        Bind.of(List.of(X), v(X)),
        SetBind.of(List.of(X), v(X)),
        Bind.of(new Rec<>(def(X, v(X))), NoBody.NONE),
        Bind.of(def(X, v(X)), NoBody.NONE),
        TRec.of(def(X, v(X))),
        Bind.of(new Telescope<>(List.of(def(X, ONE), def(X, ONE))), v(X)),
        Bind.of(new Telescope<>(List.of(def(X, ONE), def(Y, ONE))), v(X)),
        Bind.of(new Alt<>(List.of(List.of(X, Y), List.of(Y, X))), v(X)),
        Bind.of(new Alt<>(List.of(List.of(X, Y), List.of(X, Y))), v(X)));
  }

  @Test
  void readsNothingInAnIgnore() {
    Expr tall = lam(Y, lam(Z, tuple(v(X), v(Y), v(Z), v(X.fresh()))));
    Expr shared = lam(Y, note(tall));
    assertOneDigest(
        lam(X, app(lam(Y, note(ONE)), lam(Y, note(TWO)))),
        lam(X, app(lam(Y, note(v(X))), lam(Y, note(tall)))),
        lam(X, app(shared, shared)));
    assertOneDigest(new Pair<>(shared, lam(X, shared)), new Pair<>(shared, lam(Z, shared)));
    assertOneDigest(new Ignore<>(new Object()), new Ignore<>(1));
  }

  @Test
  void refusesOtherLeavesAndFreeFreshNames() {
    assertRefused(() -> Terms.digest(List.of(new UUID(1, 2))), "java.util.UUID", "Ignore");
    assertRefused(() -> Terms.digest(new int[0]), "int[]");
    Name<Expr> fresh = Name.fresh(Expr.class, "helper");
    assertRefused(() -> Terms.digest(lam(X, v(fresh))), "helper#", "Name.of");
    assertOneDigest(lam(fresh, v(fresh)), lam(X, v(X)));
  }

  private record Hiding(Name<Expr> name) {}

  @Test
  void refusesARecordThatHidesNamesAsEveryOperationDoes() {
    assertFails(IllegalStateException.class, () -> Terms.digest(new Hiding(X)), "@Syntax");
  }

  @Test
  void readsLeafRecordsAtAnyDepthAndOnceIfShared() {
    Link chain = Stream.iterate(new Link(null), Link::new).skip(20_000).findFirst().orElseThrow();
    withStack(512, () -> assertAllDiffer(chain, chain.next()));
    Object graph =
        Stream.<Object>iterate(1, t -> new Opened<>(t, t)).skip(60).findFirst().orElseThrow();
    assertAllDiffer(graph, ((Opened<?, ?>) graph).body());
  }

  /** Whatever the names are called, and so in whichever order the engine keeps them. */
  private static Object everyWay(BiFunction<Name<Expr>, Name<Expr>, Expr> body) {
    Object first = SetBind.of(List.of(X, Y), body.apply(X, Y));
    assertOneDigest(first, SetBind.of(List.of(Z, X, Y), body.apply(Y, X)));
    return first;
  }

  private static Expr table(Expr a, Expr first, Expr b, Expr second) {
    return new Expr.Table(ImmutableMap.of(a, first, b, second));
  }

  @Test
  void ordersASetBindsNamesByTheTermAlone() {
    Expr z = v(name("k"));
    assertAllDiffer(
        everyWay((a, b) -> tuple(v(a), v(b), v(a))),
        everyWay((a, b) -> tuple(v(a), v(b), v(b))),
        everyWay((a, b) -> app(table(ONE, v(a), z, v(b)), v(a))),
        everyWay((a, b) -> app(table(ONE, v(a), z, v(b)), v(b))),
        everyWay((a, b) -> tuple(table(v(a), v(a), v(b), v(b)), v(b), v(a))),
        everyWay((a, b) -> app(new Expr.Bag(ImmutableSet.of(v(a), v(b))), v(b))),
        everyWay((a, b) -> table(v(a), v(b), ONE, ONE)),
        everyWay((a, b) -> table(v(a), ONE, ONE, v(b))));
    assertOneDigest(
        everyWay((a, b) -> table(ONE, v(a), z, v(b))),
        everyWay((a, b) -> table(z, v(a), ONE, v(b))));
    Expr twoSorts = new Expr.Bag(ImmutableSet.of(v(X), new Expr.Quote(tv(A))));
    Expr reversed = new Expr.Bag(ImmutableSet.of(new Expr.Quote(tv(B)), v(Y)));
    assertOneDigest(SetBind.of(List.of(X, A), twoSorts), SetBind.of(List.of(B, Y), reversed));
  }

  @Test
  void ordersThemUnderKeysThatAreBoundFurtherOut() {
    Name<Expr> p = name("p");
    Name<Expr> q = name("q");
    Expr inner = new Expr.Gen(SetBind.of(List.of(p, q), app(table(v(X), v(p), v(Y), v(q)), v(p))));
    Expr copy = new Expr.Gen(SetBind.of(List.of(p, q), app(table(v(Y), v(p), v(X), v(q)), v(q))));
    assertOneDigest(
        app(lam(X, lam(Y, inner)), lam(Y, lam(X, inner))),
        app(lam(X, lam(Y, inner)), lam(Y, lam(X, copy))));
    assertAllDiffer(lam(X, lam(Y, inner)), lam(Y, lam(X, inner)));
  }

  @Test
  void countsASetBindsUnusedNamesAsEqualsDoes() {
    Expr body = app(v(X), note(v(Y)));
    assertOneDigest(
        SetBind.of(List.of(X, Y), body), SetBind.keepingUnused(List.of(X), app(v(X), note(ONE))));
    assertOneDigest(
        SetBind.keepingUnused(List.of(A, X, Y), body),
        SetBind.keepingUnused(List.of(Z, X, B), app(v(X), note(ONE))));
    assertAllDiffer(
        SetBind.of(List.of(X, Y), body),
        SetBind.keepingUnused(List.of(X, Y), body),
        SetBind.keepingUnused(List.of(X, A), body));
  }

  @Test
  void followsABinderWhoseBareUsesAndVariablesHaveParted() {
    Expr both = lam(Z, app(v(X), new Expr.Goto(X)));
    Expr parted = Terms.subst(X, v(Y), both);
    Expr copy = lam(Z, app(v(Y), new Expr.Goto(X)));
    assertOneDigest(
        lam(X, tuple(both, parted, both)),
        lam(X, tuple(both, copy, lam(Y, app(v(X), new Expr.Goto(X))))));
  }
}

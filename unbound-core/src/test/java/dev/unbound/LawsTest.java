package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.B;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.assertAlike;
import static dev.unbound.Build.assertApart;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** The theorems are those of section 5 of Binders Unbound, by Weirich, Yorgey and Sheard. */
@PropertyDefaults(tries = 100)
class LawsTest {
  private static <T> Arbitrary<T> of(Function<Trees, Tree> generator) {
    return Arbitraries.randomValue(
        random -> new Bridge().build(generator.apply(new Trees(random, Trees.Dialect.RICH))));
  }

  @Provide
  Arbitrary<Expr> term() {
    return LawsTest.<Expr>of(trees -> trees.expr(4))
        .flatMap(term -> Arbitraries.randomValue(random -> inSomeState(term, random)));
  }

  /** So small that two are often equal. */
  @Provide
  Arbitrary<Expr> tiny() {
    return of(trees -> trees.expr(1));
  }

  @Provide
  Arbitrary<Type> type() {
    return of(trees -> trees.type(2, () -> trees.expr(1)));
  }

  @Provide
  Arbitrary<Pat> pattern() {
    return of(trees -> trees.pattern(() -> trees.expr(2)));
  }

  @Provide
  Arbitrary<Name<Expr>> name() {
    return Arbitraries.of(List.of(X, Y, Z));
  }

  @Provide
  Arbitrary<Permutation> permutation() {
    return Arbitraries.of(
            Permutation.swap(X, Y),
            Permutation.swap(Y, Z),
            Permutation.swap(X, X.fresh()),
            Permutation.swap(Name.of(Type.class, "x"), Name.of(Type.class, "y")),
            Permutation.swap(Name.of(Type.class, "z"), A),
            Permutation.swap(A, B))
        .list()
        .ofMaxSize(5)
        .reduce(Permutation.identity(), Permutation::andThen);
  }

  private static Expr inSomeState(Expr term, Random random) {
    List<Name<Expr>> names = List.of(X, Y, Z);
    return random.nextBoolean() ? term : Bind.of(names, term).unbindAs(names).body();
  }

  /** An equal term with other binders, and nothing put off. Fails if an index is loose. */
  private static <T> T variant(T term) {
    Bridge bridge = new Bridge();
    return bridge.build(bridge.read(term));
  }

  /** Reading opens every binder, and fails at any index that is left. */
  private static void assertLocallyClosed(Object term) {
    new Bridge().read(term);
  }

  /** The pattern with fresh binders, which no value can mention. */
  private static Pat apart(Pat pattern) {
    return Patterns.freshen(pattern).first();
  }

  @Property(seed = "1")
  void theorem1ConstructorsAndDestructorsPreserveLocalClosure(
      @ForAll("pattern") Pat p, @ForAll("term") Expr t) {
    Opened<Pat, Expr> opened = Bind.of(p, t).unbind();
    assertLocallyClosed(new Expr.Match(Bind.of(p, t)));
    assertLocallyClosed(opened.pattern());
    assertLocallyClosed(opened.body());
    assertLocallyClosed(TRec.of(p).unbind());
    assertLocallyClosed(SetBind.of(Patterns.binders(p), t).unbind().body());
  }

  @Property(seed = "2")
  void theorem2SubstitutionPreservesLocalClosure(
      @ForAll("name") Name<Expr> x,
      @ForAll("term") Expr s,
      @ForAll("term") Expr t,
      @ForAll("pattern") Pat p) {
    assertLocallyClosed(Terms.subst(x, s, t));
    assertLocallyClosed(Patterns.subst(x, s, apart(p)));
  }

  @Property(seed = "3")
  void lemma3FresheningPreservesLocalClosure(@ForAll("pattern") Pat p) {
    Pair<Pat, Permutation> fresh = Patterns.freshen(p);
    assertLocallyClosed(fresh.first());
    assertTrue(Patterns.alphaEquals(p, fresh.first()));
    assertTrue(Collections.disjoint(Patterns.binders(p), Patterns.binders(fresh.first())));
    assertEquals(
        Patterns.binders(fresh.first()),
        Patterns.binders(p).stream().map(fresh.second()::apply).toList());
  }

  @Property(seed = "4")
  void theorem4AlphaEquivalenceIsAnEquivalence(@ForAll("term") Expr t, @ForAll("term") Expr other) {
    Expr second = variant(t);
    Expr third = variant(second);
    assertAlike(t, t);
    assertAlike(t, second);
    assertAlike(third, second);
    assertAlike(t, third);
    assertEquals(t.equals(other), other.equals(third));
  }

  @Property(seed = "5")
  void theorem5FreeNamesRespectAlphaEquivalence(@ForAll("term") Expr t) {
    assertEquals(List.copyOf(Terms.freeNames(variant(t))), List.copyOf(Terms.freeNames(t)));
  }

  @Property(seed = "6")
  void theorem6SubstitutionRespectsAlphaEquivalence(
      @ForAll("name") Name<Expr> x, @ForAll("term") Expr s, @ForAll("term") Expr t) {
    assertAlike(Terms.subst(x, variant(s), variant(t)), Terms.subst(x, s, t));
  }

  @Property(seed = "7")
  void theorem7BindersThatFreshenAlikeAreEqual(@ForAll("pattern") Pat p, @ForAll("term") Expr t) {
    Pair<Pat, Permutation> one = Patterns.freshen(p);
    Pair<Pat, Permutation> two = Patterns.freshen(p);
    assertAlike(
        Bind.of(one.first(), Terms.permute(one.second(), t)),
        Bind.of(two.first(), Terms.permute(two.second(), t)));
    assertAlike(Bind.of(p, t), Bind.of(one.first(), Terms.permute(one.second(), t)));
  }

  @Property(seed = "8")
  void theorem8FreeNamesOfABinder(@ForAll("pattern") Pat p, @ForAll("term") Expr t) {
    Set<Name<?>> actual = Terms.freeNames(Bind.of(p, t));
    Set<Name<?>> ofBody = Sets.difference(Terms.freeNames(t), Set.copyOf(Patterns.binders(p)));
    assertEquals(List.copyOf(Sets.union(Patterns.freeNames(p), ofBody)), List.copyOf(actual));
  }

  @Property(seed = "9")
  void theorem9SubstitutionCommutesWithBind(
      @ForAll("name") Name<Expr> x,
      @ForAll("term") Expr s,
      @ForAll("pattern") Pat given,
      @ForAll("term") Expr body) {
    Pair<Pat, Permutation> fresh = Patterns.freshen(given);
    Pat p = fresh.first();
    Expr t = Terms.permute(fresh.second(), body);
    assertAlike(
        Terms.subst(x, s, Bind.of(p, t)), Bind.of(Patterns.subst(x, s, p), Terms.subst(x, s, t)));
  }

  @Property(seed = "10")
  void instantiateIsUnbindThenSubst(
      @ForAll("pattern") Pat p,
      @ForAll("term") Expr t,
      @ForAll("term") Expr s,
      @ForAll("type") Type type) {
    Bind<Pat, Expr> many = Bind.of(p, t);
    Opened<Pat, Expr> opened = many.unbind();
    List<Object> values = new ArrayList<>();
    Map<Name<?>, Object> byName = new HashMap<>();
    for (Name<?> binder : Patterns.binders(opened.pattern())) {
      values.add(binder.sort() == Type.class ? type : Build.app(s, new Expr.Lit(values.size())));
      byName.put(binder, values.get(values.size() - 1));
    }
    assertAlike(
        closed(Terms.substAll(byName, opened.body()), t, s, type),
        closed(Terms.instantiateAll(many, values), t, s, type));

    Opened<Name<Expr>, Expr> single = Bind.of(X, t).unbind();
    assertAlike(
        closed(Terms.subst(single.pattern(), s, single.body()), t, s),
        closed(Terms.instantiate(Bind.of(X, t), s), t, s));
  }

  /** Binds the fresh names that bare uses were left with. */
  private static Object closed(Expr result, Object... inputs) {
    return Bind.of(
        List.copyOf(Sets.difference(Terms.freeNames(result), Terms.freeNames(List.of(inputs)))),
        result);
  }

  @Property(seed = "11")
  void unbindingAndBindingAgainChangesNothing(@ForAll("pattern") Pat p, @ForAll("term") Expr t) {
    Opened<Pat, Expr> opened = Bind.of(p, t).unbind();
    assertAlike(Bind.of(p, t), Bind.of(opened.pattern(), opened.body()));
    assertTrue(Patterns.alphaEquals(p, Bind.of(p, t).freshPattern()));
    assertAlike(TRec.of(p), TRec.of(TRec.of(p).unbind()));
    SetBind<Name<?>, Expr> set = SetBind.keepingUnused(Patterns.binders(p), t);
    Opened<List<Name<?>>, Expr> members = set.unbind();
    assertAlike(set, SetBind.keepingUnused(members.pattern(), members.body()));
  }

  @Property(seed = "12")
  void theSubstitutionLemma(
      @ForAll("term") Expr t, @ForAll("term") Expr s, @ForAll("term") Expr given) {
    Expr u = Terms.rename(X, Z, given);
    assertAlike(
        Terms.subst(Y, u, Terms.subst(X, s, t)),
        Terms.subst(X, Terms.subst(Y, u, s), Terms.subst(Y, u, t)));
  }

  @Property(seed = "13")
  void operationsOnTermsCommuteWithPermutations(
      @ForAll("permutation") Permutation pi,
      @ForAll("name") Name<Expr> x,
      @ForAll("term") Expr s,
      @ForAll("term") Expr t) {
    Name<Expr> px = pi.apply(x);
    Name<Expr> py = pi.apply(Y);
    Expr ps = Terms.permute(pi, s);
    Expr pt = Terms.permute(pi, t);
    assertAlike(t, Terms.permute(pi.inverse(), pt));
    assertAlike(Terms.permute(pi, Bind.of(x, t)), Bind.of(px, pt));
    assertAlike(Terms.permute(pi, SetBind.of(List.of(x, Y), t)), SetBind.of(List.of(px, py), pt));
    assertAlike(Terms.permute(pi, Terms.subst(x, s, t)), Terms.subst(px, ps, pt));
    assertAlike(
        Terms.permute(pi, Terms.substAll(Map.of(X, s, Y, t), t)),
        Terms.substAll(Map.of(pi.apply(X), ps, py, pt), pt));
    assertAlike(Terms.permute(pi, Terms.rename(x, Y, t)), Terms.rename(px, py, pt));
    assertAlike(Terms.permute(pi, Terms.swap(x, Y, t)), Terms.swap(px, py, pt));
    assertAlike(
        Terms.permute(pi, closed(Terms.instantiate(Bind.of(x, t), s), s, t)),
        closed(Terms.instantiate(Bind.of(px, pt), ps), ps, pt));
    assertAlike(
        Terms.permute(pi, Terms.rewrite(Expr.class, e -> Build.app(e, s), t)),
        Terms.rewrite(Expr.class, e -> Build.app(e, ps), pt));
    assertAlike(
        Terms.permute(pi, Terms.mapChildren(Expr.class, e -> Build.app(e, s), t)),
        Terms.mapChildren(Expr.class, e -> Build.app(e, ps), pt));
    assertEquals(
        Terms.freeNames(t).stream().map(pi::apply).toList(), List.copyOf(Terms.freeNames(pt)));
    assertEquals(Terms.occursFree(x, t), Terms.occursFree(px, pt));
    assertEquals(Bind.of(x, t).isConstant(), Bind.of(px, pt).isConstant());
    assertEquals(s.equals(t), ps.equals(pt));
  }

  @Property(seed = "14")
  void operationsOnPatternsCommuteWithPermutations(
      @ForAll("permutation") Permutation pi, @ForAll("pattern") Pat p, @ForAll("term") Expr s) {
    Bind<Pat, Expr> bind = Bind.of(p, s);
    List<Name<?>> names = Patterns.binders(bind.unbind().pattern());
    Opened<Pat, Expr> plain = bind.unbindAs(names);
    Opened<Pat, Expr> moved = Terms.permute(pi, bind).unbindAs(names);
    assertAlike(Terms.permute(pi, plain.body()), moved.body());
    assertEquals(
        Patterns.freeNames(p).stream().map(pi::apply).toList(),
        List.copyOf(Patterns.freeNames(moved.pattern())));
    assertAlike(
        Terms.permute(pi, Bind.of(Patterns.subst(X, s, plain.pattern()), 0)),
        Bind.of(Patterns.subst(pi.apply(X), Terms.permute(pi, s), moved.pattern()), 0));
  }

  @Property(seed = "15", tries = 500)
  void equalsHashCodeAndCompareAgree(
      @ForAll("tiny") Expr a, @ForAll("tiny") Expr b, @ForAll("tiny") Expr c) {
    Bridge bridge = new Bridge();
    if (Naive.key(bridge.read(a)).equals(Naive.key(bridge.read(b)))) {
      assertAlike(a, b);
    } else {
      assertApart(a, b);
    }
    List<Expr> sorted = new ArrayList<>(List.of(a, b, c));
    sorted.sort(Terms::compare);
    assertTrue(Terms.compare(sorted.get(0), sorted.get(2)) <= 0);
    assertEquals(
        Integer.signum(Terms.compare(a, b)), Integer.signum(Terms.compare(variant(a), variant(b))));
  }

  @Property(seed = "16")
  void anOperationWithNothingToChangeReturnsItsArgument(
      @ForAll("term") Expr t, @ForAll("pattern") Pat p) {
    for (Name<Expr> absent : List.of(X.fresh(), Build.name("absent"))) {
      assertFalse(Terms.occursFree(absent, t));
      assertSame(t, Terms.subst(absent, Build.ONE, t));
      assertSame(t, Terms.rename(absent, X, t));
      assertSame(t, Terms.swap(absent, absent.fresh(), t));
      assertSame(p, Patterns.subst(absent, Build.v(X), p));
    }
    assertSame(t, Terms.substAll(Map.of(), t));
    assertSame(t, Terms.rename(X, X, t));
    assertSame(t, Terms.swap(X, X, t));
    assertSame(t, Terms.rewrite(Expr.class, e -> e, t));
    assertSame(t, Terms.mapChildren(Expr.class, e -> e, t));
  }
}

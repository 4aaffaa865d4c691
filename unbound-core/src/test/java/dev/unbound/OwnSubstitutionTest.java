package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.B;
import static dev.unbound.Build.ONE;
import static dev.unbound.Build.TWO;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertAlike;
import static dev.unbound.Build.assertRefused;
import static dev.unbound.Build.def;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.lams;
import static dev.unbound.Build.name;
import static dev.unbound.Build.names;
import static dev.unbound.Build.note;
import static dev.unbound.Build.sized;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.tv;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code rewriteUses}, {@code instantiateEach} and {@code Bind.map}. */
class OwnSubstitutionTest {
  /** Normal forms alone, each with a position. */
  @Syntax
  sealed interface Normal {
    record Spine(Ignore<Integer> line, Name<Normal> head, List<Normal> arguments)
        implements Normal {}

    record Fun(Bind<Name<Normal>, Normal> scope) implements Normal {}
  }

  private static Normal hereditary(Name<Normal> name, Normal value, Normal term) {
    return Terms.rewriteUses(
        Normal.class,
        name,
        use -> {
          Normal result = value;
          for (Normal argument : ((Normal.Spine) use).arguments()) {
            Opened<Name<Normal>, Normal> opened = ((Normal.Fun) result).scope().unbind();
            result = hereditary(opened.pattern(), argument, opened.body());
          }
          return result instanceof Normal.Spine s
              ? new Normal.Spine(((Normal.Spine) use).line(), s.head(), s.arguments())
              : result;
        },
        term);
  }

  private static Normal spine(int line, Name<Normal> head, Normal... arguments) {
    return new Normal.Spine(new Ignore<>(line), head, List.of(arguments));
  }

  @Test
  void substitutionCanReduceAndKeepEachUsesPosition() {
    Name<Normal> f = Name.of(Normal.class, "f");
    Name<Normal> g = Name.of(Normal.class, "g");
    Name<Normal> x = Name.of(Normal.class, "x");
    Normal value = new Normal.Fun(Bind.of(x, spine(1, g, spine(2, x))));
    Normal term = new Normal.Fun(Bind.of(g, spine(7, f, spine(8, f, spine(9, g)))));
    assertEquals(
        "Fun[scope=<g1>Spine[line=7, head=g, arguments=[Spine[line=2, head=g, arguments=[Spine[line=2, head=g1, arguments=[]]]]]]]",
        Terms.show(hereditary(f, value, term)).replaceAll("Ignore\\[value=(\\d)]", "$1"));
  }

  @Test
  void theRuleGetsJustTheNearestNodesAroundFreeUses() {
    List<Expr> given = new ArrayList<>();
    Expr closed = lam(X, v(X));
    Expr term = tuple(closed, new Expr.Goto(X), note(v(X)), sized(A, v(X)), v(Y));
    Expr result = Terms.rewriteUses(Expr.class, X, e -> given.add(e) ? app(v(X), ONE) : e, term);
    assertEquals(List.of(new Expr.Goto(X), v(X), v(X)), given);
    assertSame(closed, ((Expr.Tuple) result).items().get(0));
    given.clear();
    assertSame(term, Terms.rewriteUses(Expr.class, A, e -> given.add(e) ? e : ONE, term));
    assertEquals(List.of(sized(A, v(X))), given);
    assertEquals(List.of(X), Terms.rewriteUses(Expr.class, X, e -> ONE, List.of(X)));
    assertRefused(() -> Terms.rewriteUses(Expr.class, X, e -> e, def(Y, v(X))), "Embed in a term");
  }

  @Test
  void whatHoldsNoUseIsNeitherOpenedNorUnfolded() {
    Expr graph = Stream.iterate(v(Y), t -> app(t, t)).skip(60).findFirst().orElseThrow();
    Expr nest = lams(names(2000), v(Y));
    Terms.alphaHash(nest);
    Expr term = tuple(graph, nest, v(X));
    long bytes =
        Allocation.of(
            () -> {
              Expr result = Terms.rewriteUses(Expr.class, X, e -> ONE, term);
              assertTrue(Terms.alphaEquals(tuple(graph, nest, ONE), result));
            });
    assertTrue(bytes < 20_000_000, bytes + " bytes");
    assertTrue(Allocation.of(() -> Terms.rewriteUses(Expr.class, X, e -> ONE, nest)) < 100_000);
  }

  @Test
  void replacingVariablesIsSubstitution() {
    Samples.forAll(
        400,
        sample -> {
          Expr value = tuple(lam(Z, v(Y)), v(name("new")));
          assertEquals(
              sample.picture(Terms.subst(X, value, sample.term())),
              sample.picture(
                  Terms.rewriteUses(
                      Expr.class, X, e -> e instanceof Expr.Var ? value : e, sample.term())));
        });
  }

  @Test
  void eachEntryComesWithTheEarlierValuesInIt() {
    Bind<Telescope<Pair<Name<Expr>, Embed<Expr>>>, Expr> bind =
        Bind.of(
            new Telescope<>(List.of(def(X, v(X)), def(Y, lam(Z, v(X))), def(X, app(v(X), v(Y))))),
            app(v(X), v(Y)));
    List<Expr> types = new ArrayList<>();
    Expr body =
        Terms.instantiateEach(
            bind,
            entry -> {
              types.add(entry.second().term());
              return List.of(List.of(v(Z), ONE, TWO).get(types.size() - 1));
            });
    assertEquals(List.of(v(X), lam(Y, v(Z)), app(v(Z), ONE)), types);
    assertEquals(app(TWO, ONE), body);
    assertRefused(() -> Terms.instantiateEach(bind, entry -> List.of()), "binders [x]", "got 0");
    assertRefused(() -> Terms.instantiateEach(bind, entry -> List.of("a")), "java.lang.String");
  }

  @Test
  void instantiateEachIsInstantiateAll() {
    Samples.forAll(
        400,
        sample -> {
          Trees trees = sample.trees();
          List<Pat> entries = new ArrayList<>();
          for (int i = sample.random().nextInt(4); i > 0; i--) {
            entries.add(sample.bridge().build(trees.pattern(() -> trees.expr(1))));
          }
          Bind<Telescope<Pat>, Expr> bind = Bind.of(new Telescope<>(entries), sample.term());
          List<Object> values = new ArrayList<>();
          // Each value is different, so that no two keys of a map become one.
          Function<Name<?>, Object> value =
              name -> {
                Expr own = app(v(X), v(name("new" + values.size())));
                values.add(
                    name.sort() == Type.class
                        ? new Type.Arrow(tv(A), new Type.TVar(B, Optional.of(own)))
                        : own);
                return values.get(values.size() - 1);
              };
          Expr each =
              Terms.instantiateEach(
                  bind, entry -> Patterns.binders(entry).stream().map(value).toList());
          assertEquals(sample.picture(Terms.instantiateAll(bind, values)), sample.picture(each));
        });
  }

  @Test
  void aLongTelescopeIsLinear() {
    Allocation.assertLinear(
        n -> {
          List<Name<Expr>> names = names(n);
          return Bind.of(
              new Telescope<>(
                  IntStream.range(0, n)
                      .mapToObj(
                          i -> def(names.get(i), lam(X, app(v(names.get(i / 2)), v(names.get(0))))))
                      .toList()),
              lam(X, uses(names)));
        },
        bind -> {
          Expr body =
              Terms.instantiateEach(
                  bind,
                  entry -> List.of(new Expr.Lit(Terms.freeNames(entry.second().term()).size())));
          assertEquals(Set.of(), Terms.freeNames(body));
        });
  }

  @Test
  void aSchemeIsInstantiatedInTheOrderOfUnbind() {
    SetBind<Name<Expr>, Expr> scheme =
        SetBind.keepingUnused(List.of(X, Y, Z), tuple(v(Z), v(X), new Expr.Goto(X)));
    List<Name<Expr>> asked = new ArrayList<>();
    Expr instance =
        Terms.instantiateEach(scheme, name -> asked.add(name) ? new Expr.Text(name.text()) : ONE);
    assertEquals(List.of("z", "x", "y"), Lists.transform(asked, Name::text));
    assertEquals(
        tuple(new Expr.Text("z"), new Expr.Text("x"), new Expr.Goto(asked.get(1))), instance);
    assertRefused(() -> Terms.instantiateEach(scheme, name -> null), "null");
  }

  @Test
  void mapChangesTheBodyAlone() {
    Bind<Pair<Name<Expr>, Embed<Expr>>, Expr> bind = Bind.of(def(X, ONE), v(X));
    assertAlike(Bind.of(def(Y, ONE), List.of(v(Y), v(X))), bind.map(body -> List.of(body, v(X))));
    assertSame(bind, bind.map(body -> body));
  }

  @Test
  void aTelescopeWithNoBodyDoesNotCaptureAnEarlierFreeName() {
    Bind<Telescope<Pair<Name<Expr>, Embed<Expr>>>, NoBody> fields =
        Bind.of(new Telescope<>(List.of(def(X, v(Y)), def(Y, v(X)))), NoBody.NONE);
    assertEquals(Set.of(Y), Terms.freeNames(fields));
    assertEquals(NoBody.NONE, fields.unbind().body());
  }
}

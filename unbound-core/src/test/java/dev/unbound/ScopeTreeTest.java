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
import static dev.unbound.Build.assertFails;
import static dev.unbound.Build.assertRefused;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.name;
import static dev.unbound.Build.names;
import static dev.unbound.Build.note;
import static dev.unbound.Build.scope;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.v;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import dev.unbound.ScopeTree.Node;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ScopeTreeTest {
  private static final Expr ADD = new Expr.Text("add");
  private static final Expr SLOW = new Expr.Text("slow");
  private static final Expr HOLE = new Expr.Text("?h");

  private static Pat definition(Name<Expr> name, Expr value) {
    return new Pat.Two(new Pair<>(new Pat.Binder(name), new Pat.Inside(new Embed<>(value))));
  }

  private static Expr let(Name<Expr> name, Expr value, Expr body) {
    return new Expr.Match(Bind.of(definition(name, value), body));
  }

  private static ScopeTree<Expr> tree(Expr term) {
    return ScopeTree.of(Expr.class, term);
  }

  private static List<String> texts(List<Name<?>> names) {
    return names.stream().map(Name::text).toList();
  }

  private static Expr withoutDeadLets(Expr term) {
    ScopeTree<Expr> tree = tree(term);
    return tree.rewrite(
        (node, e) -> {
          if (e instanceof Expr.Match let) {
            Opened<Pat, Expr> opened = tree.open(let.scope());
            return tree.uses(Patterns.binders(opened.pattern()).get(0)).isEmpty()
                ? opened.body()
                : e;
          }
          return e;
        });
  }

  @Test
  void countsFromOneWalkHoldInTheNext() {
    Expr live = let(X, ONE, app(v(X), v(X)));
    assertSame(live, withoutDeadLets(live));
    assertAlike(live, withoutDeadLets(let(Y, TWO, let(X, ONE, let(Z, TWO, app(v(X), v(X)))))));
  }

  @Test
  void aRepeatIsFoundAndHoistedToTheBinderThatItNeeds() {
    ScopeTree<Expr> tree = tree(lam(X, tuple(ADD, app(SLOW, v(X)), app(SLOW, v(X)))));
    Set<Expr> seen = new HashSet<>();
    Expr repeat =
        tree.nodes()
            .map(Node::term)
            .filter(e -> e instanceof Expr.App && !seen.add(e))
            .findFirst()
            .orElseThrow();
    Node<Expr> home = tree.binderOf(Terms.freeNames(repeat).iterator().next()).orElseThrow();
    Name<Expr> c = Name.fresh(Expr.class, "c");
    Expr hoisted =
        tree.rewrite(
            (node, e) ->
                e.equals(repeat)
                    ? v(c)
                    : node.parent().orElse(null) == home ? let(c, repeat, e) : e);
    assertAlike(lam(X, let(Y, app(SLOW, v(X)), tuple(ADD, v(Y), v(Y)))), hoisted);
  }

  @Test
  void aRuleCanTellABoundNameFromAFreeOneOfTheSameText() {
    Name<Expr> day = name("day");
    Expr result =
        tree(app(lam(day, v(day)), v(day)))
            .rewrite(
                (node, e) ->
                    e instanceof Expr.Var x && x.name().text().equals("day") && !node.sees(x.name())
                        ? ONE
                        : e);
    assertAlike(app(lam(day, v(day)), ONE), result);
  }

  @Test
  void aHoleIsFilledWithANameInScope() {
    Expr filled =
        tree(lam(Y, HOLE))
            .rewrite(
                (node, e) ->
                    e.equals(HOLE) ? v(node.binders().get(0).as(Expr.class).orElseThrow()) : e);
    assertAlike(lam(Y, v(Y)), filled);
  }

  @Test
  void aNameThatEscapesIsReported() {
    ScopeTree<Expr> tree = tree(let(X, HOLE, v(X)));
    Expr use = tree.root().children().get(1).term();
    Class<IllegalStateException> type = IllegalStateException.class;
    assertFails(type, () -> tree.rewrite((node, e) -> e.equals(HOLE) ? use : e), "name x#");
    assertFails(type, () -> tree.rewrite((node, e) -> e instanceof Expr.Match ? use : e), "x#");
    assertFails(type, () -> tree.rewrite((node, e) -> note(use)), "x#");
  }

  @Test
  void scopeFollowsThePattern() {
    Pat both = new Pat.Many(List.of(definition(X, ONE), definition(Y, ONE)));
    Pat steps = new Pat.Steps(new Telescope<>(List.of(both, definition(Z, ONE))));
    Function<Pat, String> binders =
        pattern ->
            tree(new Expr.Match(Bind.of(pattern, TWO))).root().children().stream()
                .map(child -> texts(child.binders()))
                .toList()
                .toString();
    assertEquals("[[], [], [x, y]]", binders.apply(both));
    assertEquals("[[x, y], [x, y], [x, y]]", binders.apply(new Pat.Loop(new Rec<>(both))));
    assertEquals("[[], [], [x, y], [x, y, z]]", binders.apply(steps));
  }

  @Test
  void bindersOfOtherTypesBetweenTwoNodesCount() {
    Expr term =
        new Expr.Quote(
            new Type.All(Bind.of(A, new Type.All(Bind.of(B, new Type.TVar(A, Optional.of(ONE)))))));
    ScopeTree<Expr> tree = tree(term);
    List<Name<?>> binders = tree.root().children().get(0).binders();
    assertEquals(List.of("a", "b"), texts(binders));
    assertEquals(List.of(tree.root()), tree.uses(binders.get(0)));
    assertEquals(Optional.of(tree.root()), tree.binderOf(binders.get(1)));
  }

  @Test
  void usesAreListedForFreeBareAndIgnoredNames() {
    ScopeTree<Expr> tree = tree(tuple(note(v(X)), new Expr.Goto(X), lam(X, v(X)), v(X)));
    assertEquals(
        List.of(v(X), new Expr.Goto(X), v(X)), tree.uses(X).stream().map(Node::term).toList());
    assertEquals(Optional.empty(), tree.binderOf(X));
    assertEquals(List.of(), tree.uses(Y));
    assertFalse(tree.root().sees(X));
    assertThrows(UnsupportedOperationException.class, () -> tree.uses(X).clear());
  }

  @Test
  void eachOccurrenceOfASharedBinderHasItsOwnNames() {
    Expr identity = lam(X, v(X));
    ScopeTree<Expr> tree = tree(lam(Y, app(identity, identity)));
    Expr.App both = (Expr.App) tree.open(scope(tree.root().term())).body();
    Name<Expr> first = tree.open(scope(both.function())).pattern();
    Name<Expr> second = tree.open(scope(both.argument())).pattern();
    assertNotEquals(first, second);
    assertSame(both.function(), tree.binderOf(first).orElseThrow().term());
    assertSame(both.argument(), tree.binderOf(second).orElseThrow().term());
  }

  @Test
  void whatWithChildrenMakesOpensWithTheTreesNamesEvenOnceSettled() {
    ScopeTree<Expr> tree = tree(lam(X, v(X)));
    Expr body = app(tree.root().children().get(0).term(), ONE);
    Expr made = tree.root().withChildren(List.of(body));
    assertAlike(lam(Y, app(v(Y), ONE)), made);
    assertSame(body, tree.open(scope(made)).body());
    assertNotEquals(body, tree(ONE).open(scope(made)).body());
    assertNotEquals(body, scope(made).unbind().body());
    assertAlike(app(TWO, ONE), Terms.instantiate(scope(made), TWO));
    assertRefused(() -> tree.root().withChildren(List.of()), "the 1 children of a Lam", "got 0");
  }

  @Test
  void theTreeDoesNotRetainWhatItMade() {
    ScopeTree<Expr> tree = tree(lam(X, v(X)));
    WeakReference<Expr> child = new WeakReference<>(app(ONE, TWO));
    assertEquals(1, scope(tree.root().withChildren(List.of(requireNonNull(child.get())))).arity());
    for (int i = 0; i < 10 && child.get() != null; i++) {
      System.gc();
    }
    assertNull(child.get());
    assertEquals(2, tree.nodes().count());
  }

  @Test
  void onlyTermsOfSyntaxHaveTrees() {
    assertRefused(() -> ScopeTree.of(String.class, "a"), "java.lang.String");
    assertRefused(() -> ScopeTree.of(Pat.class, definition(X, ONE)), "Embed in a term");
  }

  /** One type for terms and patterns alike. */
  @Syntax
  sealed interface Ast {
    record Use(Name<Ast> name) implements Ast {}

    record Def(Name<Ast> name, Embed<Use> value) implements Ast {}

    record Group(Bind<Rec<List<Def>>, Use> scope) implements Ast {}
  }

  @Test
  void aNodeMayBePartOfAPattern() {
    Name<Ast> f = Name.of(Ast.class, "f");
    Name<Ast> g = Name.of(Ast.class, "g");
    Function<Name<Ast>, Ast> group =
        used ->
            new Ast.Group(
                Bind.of(
                    new Rec<>(
                        List.of(
                            new Ast.Def(f, new Embed<>(new Ast.Use(used))),
                            new Ast.Def(g, new Embed<>(new Ast.Use(used))))),
                    new Ast.Use(used)));
    ScopeTree<Ast> tree = ScopeTree.of(Ast.class, group.apply(g));
    assertEquals(
        List.of(0, 0, 2, 0, 2, 2), tree.nodes().map(node -> node.binders().size()).toList());
    List<Name<?>> names = tree.root().children().get(2).binders();
    assertEquals(List.of(0, 3), names.stream().map(name -> tree.uses(name).size()).toList());
    Ast first = new Ast.Use(names.get(0).as(Ast.class).orElseThrow());
    assertAlike(group.apply(f), tree.rewrite((node, e) -> e instanceof Ast.Use ? first : e));
    List<Aligned<Ast>> pairs = Terms.align(Ast.class, group.apply(f), group.apply(g)).orElseThrow();
    assertEquals(List.of(2, 2, 2), pairs.stream().map(pair -> pair.binders().size()).toList());
    assertTrue(Terms.equalsUpTo(Ast.class, e -> e, group.apply(f), group.apply(f)));
    assertFalse(Terms.equalsUpTo(Ast.class, e -> e, group.apply(f), group.apply(g)));
  }

  @Test
  void seesAgreesWithTheNaiveScoping() {
    Samples.forAll(
        300,
        sample -> {
          ScopeTree<Expr> tree = tree(sample.term());
          Bridge bridge = sample.bridge();
          bridge.opener = tree;
          Tree whole = bridge.read(tree.root().term());
          assertEquals(Naive.picture(sample.tree()), Naive.picture(whole));
          Multiset<List<Object>> expected = HashMultiset.create();
          Naive.forEachScope(
              whole,
              (term, inScope) ->
                  expected.add(List.of(term, Set.copyOf(inScope)), term.tag().isExpr() ? 1 : 0));
          List<Name<?>> names =
              whole.nodes().stream()
                  .map(Tree::sym)
                  .filter(Objects::nonNull)
                  .distinct()
                  .<Name<?>>map(bridge::name)
                  .toList();
          for (Node<Expr> node : tree.nodes().toList()) {
            List<Name<?>> seen = names.stream().filter(node::sees).toList();
            Object syms = seen.stream().map(bridge::sym).collect(Collectors.toSet());
            assertTrue(expected.remove(List.of(bridge.read(node.term()), syms)));
            assertEquals(
                HashMultiset.create(
                    seen.stream()
                        .filter(n -> node.parent().filter(p -> p.sees(n)).isEmpty())
                        .toList()),
                HashMultiset.create(node.binders()));
          }
          assertEquals(Set.of(), expected.elementSet());
          for (Name<?> name : names) {
            assertEquals(
                whole.nodes().stream()
                    .filter(t -> t.tag() != Tree.Tag.BINDER && bridge.sym(name).equals(t.sym()))
                    .count(),
                tree.uses(name).size());
          }
        });
  }

  @Test
  void itsWalksAreThoseOfTerms() {
    UnaryOperator<Expr> rule = e -> e instanceof Expr.Var ? app(e, v(name("new"))) : e;
    Samples.forAll(
        300,
        sample -> {
          ScopeTree<Expr> tree = tree(sample.term());
          assertSame(sample.term(), tree.rewrite((node, e) -> e));
          assertEquals(
              Terms.subterms(Expr.class, sample.term()).map(Object::getClass).toList(),
              tree.nodes().map(node -> node.term().getClass()).toList());
          assertEquals(
              sample.picture(Terms.rewrite(Expr.class, rule, sample.term())),
              sample.picture(tree.rewrite((node, e) -> rule.apply(e))));
          for (Node<Expr> node : tree.nodes().toList()) {
            node.children().forEach(child -> assertSame(node, child.parent().orElseThrow()));
            assertSame(
                node.term(), node.withChildren(node.children().stream().map(Node::term).toList()));
          }
        });
  }

  @Test
  void wideGroupsAndLongTelescopesAreLinear() {
    List<Function<List<Pat>, Pat>> forms =
        List.of(
            all -> new Pat.Loop(new Rec<>(new Pat.Many(all))),
            all -> new Pat.Steps(new Telescope<>(all)),
            all ->
                new Pat.Steps(
                    new Telescope<>(
                        Lists.transform(all, p -> new Pat.Either(new Alt<>(List.of(p, p)))))),
            all ->
                all.stream()
                    .reduce((rest, p) -> new Pat.Then(new Rebind<>(p, rest)))
                    .orElseThrow());
    for (Function<List<Pat>, Pat> form : forms) {
      Allocation.assertLinear(
          n ->
              new Expr.Match(
                  Bind.of(form.apply(Lists.transform(names(n), x -> definition(x, v(x)))), ONE)),
          term -> {
            ScopeTree<Expr> tree = tree(term);
            Expr result =
                tree.rewrite(
                    (node, e) -> {
                      List<Name<?>> binders = node.binders();
                      assertTrue(binders.isEmpty() || node.sees(binders.get(binders.size() / 2)));
                      return e instanceof Expr.Var ? TWO : e;
                    });
            assertEquals(Set.of(), Terms.freeNames(result));
            assertTrue(Terms.align(Expr.class, term, result).isPresent());
          });
    }
  }

  @Test
  void thePictureHasAnArcForEachUseAndQuotesTheUsersText() {
    Name<Expr> odd = name("\"];\\N&lt;\n\u0001");
    String dot = tree(let(X, new Expr.Text("<b>"), lam(odd, tuple(v(X), v(odd), v(Y))))).toDot();
    assertEquals(
        List.of(
            "n0 [label=\"Match Two Binder x\"];",
            "n1 [label=\"Text <b>\"];",
            "n0 -> n1;",
            "n2 [label=\"Lam \\\"];\\\\N&amp;lt;\\nU+0001\"];",
            "n0 -> n2;",
            "n3 [label=\"Tuple\"];",
            "n2 -> n3;",
            "n4 [label=\"Var x\"];",
            "n3 -> n4;",
            "n5 [label=\"Var \\\"];\\\\N&amp;lt;\\nU+0001\"];",
            "n3 -> n5;",
            "n6 [label=\"Var y\"];",
            "n3 -> n6;",
            "n4 -> n0;",
            "n5 -> n2;"),
        dot.lines().map(String::strip).filter(line -> line.matches("n\\d.*")).toList());
    assertTrue(tree(new Expr.Text("a".repeat(20_000))).toDot().contains("a\" + \"a"));
    Expr two = new Expr.Gen(SetBind.of(List.of(X, Y), note(app(v(X), v(Y)))));
    assertTrue(tree(two).toDot().contains(" -> n0 [label=\"y\"];"));
  }
}

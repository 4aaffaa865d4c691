package dev.unbound;

import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertRefused;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.lams;
import static dev.unbound.Build.name;
import static dev.unbound.Build.names;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import dev.unbound.internal.shape.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Printing for another reader: one that folds case, or that understands shadowing. */
class SpellingTest {
  private static final UnaryOperator<String> LOWER = Ascii::toLowerCase;
  private static final Name<Expr> S = name("s");

  private static Expr let(Name<Expr> name, Expr value, Expr body) {
    Pat pattern = new Pat.Two(new Pair<>(new Pat.Binder(name), new Pat.Inside(new Embed<>(value))));
    return new Expr.Match(Bind.of(pattern, body));
  }

  private static Expr match(Expr body, List<Name<Expr>> names) {
    return new Expr.Match(Bind.of(new Pat.Many(Lists.transform(names, Pat.Binder::new)), body));
  }

  /** Printing, and then parsing: each name is spelled, and stands for what that spelling does. */
  private static Tree print(Object term, NameScope scope) {
    if (term instanceof Name<?> name) {
      return Tree.named(Tree.Tag.BINDER, new Tree.Sym(false, scope.spell(name)));
    }
    if (term instanceof Expr.Var x) {
      return Tree.named(Tree.Tag.VAR, new Tree.Sym(false, scope.spell(x.name())));
    }
    Bind<?, Expr> bind = term instanceof Expr e ? Bridge.bindOf(e) : null;
    if (bind != null) {
      NameScope.Entered<?, Expr> in = scope.open(bind);
      return Tree.of(
          term instanceof Expr.Lam ? Tree.Tag.LAM : Tree.Tag.MATCH,
          print(in.pattern(), in.scope()),
          print(in.body(), in.scope()));
    }
    if (term instanceof Pat.Binder binder) {
      return print(binder.name(), scope);
    }
    return Tree.of(
        TAGS.get(term.getClass()), partsOf(term).stream().map(part -> print(part, scope)).toList());
  }

  private static final Map<Class<?>, Tree.Tag> TAGS =
      ImmutableMap.<Class<?>, Tree.Tag>builder()
          .put(Expr.App.class, Tree.Tag.APP)
          .put(Expr.Tuple.class, Tree.Tag.TUPLE)
          .put(Pat.Inside.class, Tree.Tag.INSIDE)
          .put(Pat.Outside.class, Tree.Tag.OUTSIDE)
          .put(Pat.FarOutside.class, Tree.Tag.FAR_OUTSIDE)
          .put(Pat.Many.class, Tree.Tag.MANY)
          .put(Pat.Two.class, Tree.Tag.TWO)
          .put(Pat.Then.class, Tree.Tag.THEN)
          .put(Pat.Steps.class, Tree.Tag.STEPS)
          .put(Pat.Loop.class, Tree.Tag.LOOP)
          .put(Pat.Either.class, Tree.Tag.EITHER)
          .buildOrThrow();

  /** The nearest terms and patterns below. */
  private static List<Object> partsOf(Object node) {
    List<Object> found = new ArrayList<>();
    for (Object part : Shapes.of(node).parts(node)) {
      found.addAll(part instanceof Expr || part instanceof Pat ? List.of(part) : partsOf(part));
    }
    return found;
  }

  private static String spelled(Expr term, UnaryOperator<NameScope> options) {
    StringJoiner words = new StringJoiner(" ");
    list(print(term, options.apply(NameScope.of(term))), words);
    return words.toString();
  }

  private static void list(Tree tree, StringJoiner words) {
    if (tree.sym() != null) {
      words.add((tree.tag() == Tree.Tag.BINDER ? "\\" : "") + tree.sym());
    }
    tree.kids().forEach(kid -> list(kid, words));
  }

  @Test
  void textsAreMadeLegalBeforeClashesAreSought() {
    Name<Expr> big = name("N");
    Name<Expr> small = name("n");
    Expr sub = app(v(big), v(small));
    assertEquals("\\n \\n1 n n1", spelled(lam(big, lam(small, sub)), s -> s.spellingWith(LOWER)));
    assertEquals("n n1", spelled(sub, s -> s.spellingWith(LOWER)));
    assertEquals(
        "\\n \\n2 \\n1 n n2",
        spelled(lam(big, lam(small, lam(name("N1"), sub))), s -> s.spellingWith(LOWER)));
    Expr select = lam(name("Select"), v(name("Select")));
    assertEquals(
        "\\select1 select1",
        spelled(select, s -> s.reserving(List.of("SELECT")).spellingWith(LOWER)));
    assertEquals(
        "\\select_ select_",
        spelled(
            select,
            s ->
                s.spellingWith(LOWER)
                    .reserving(List.of("SELECT"))
                    .renamingWith((t, n) -> t + "_".repeat(n))));
    assertEquals(
        "\\v_select v_select",
        spelled(select, s -> s.spellingWith(LOWER).spellingWith(t -> "v_" + t)));
    NameScope scope = NameScope.of(small).spellingWith(LOWER);
    assertEquals("m", scope.spell(name("M")));
    assertRefused(() -> scope.spell(big), "not in this scope");
  }

  @Test
  void withShadowingATextIsKeptUnlessItWouldCapture() {
    UnaryOperator<NameScope> shadowing = NameScope::allowingShadowing;
    Name<Expr> blank = name("_");
    Name<Expr> other = blank.fresh();
    assertEquals(
        "\\s x \\s y s s", spelled(let(S, v(X), let(S, app(v(Y), v(S)), v(S))), shadowing));
    assertEquals("\\_ \\_ x", spelled(lam(blank, lam(blank, v(X))), shadowing));
    assertEquals("\\y1 y", spelled(Terms.subst(X, v(Y), lam(Y, v(X))), shadowing));
    assertEquals("\\_ \\_ x", spelled(match(v(X), List.of(blank, other)), shadowing));
    assertEquals("\\_ \\_1 _1", spelled(match(v(other), List.of(blank, other)), shadowing));
    assertEquals("\\_ \\_1 _", spelled(match(v(blank), List.of(blank, other)), shadowing));
    assertEquals("\\s \\s1 x", spelled(match(v(X), List.of(S, S.fresh())), shadowing));
    assertEquals(
        "\\s1 s1", spelled(lam(S, v(S)), s -> s.allowingShadowing().reserving(List.of("s"))));
    // The lambda is printed in the scope of the let, but uses the s that the let shadows.
    assertEquals("\\s \\s1 s s", spelled(let(S, lam(S.fresh(), v(S)), v(S)), shadowing));
    Name<Expr> inner = S.fresh();
    assertEquals("s1", NameScope.of(S).allowingShadowing().enter(inner).spell(inner));
  }

  @Test
  void whatIsPrintedReadsBackAsTheSameTerm() {
    Map<String, String> texts = Map.of("x", "n", "y", "N", "z", "_", "$old", "N1");
    List<UnaryOperator<NameScope>> options =
        List.of(
            s -> s.spellingWith(LOWER),
            s -> s.spellingWith(LOWER).allowingShadowing(),
            s -> s.allowingShadowing().spellingWith(LOWER).reserving(List.of("N")),
            NameScope::allowingShadowing);
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      Bridge bridge = new Bridge();
      Tree tree = withoutGroups(new Trees(random, Trees.Dialect.PLAIN).expr(3), texts);
      // Renaming puts free names under binders of their own text.
      Expr term =
          Terms.rename(
              name("N"),
              name("n").fresh(),
              Terms.rename(name("N1"), name("_"), bridge.<Expr>build(tree)));
      NameScope scope = options.get(seed % 4).apply(NameScope.of(term));
      Tree printed = print(term, scope);
      Map<Tree.Sym, Tree.Sym> free = new HashMap<>();
      Terms.freeNames(term)
          .forEach(x -> free.put(new Tree.Sym(false, scope.spell(x)), bridge.sym(x)));
      assertEquals(
          Naive.key(bridge.read(term)),
          Naive.key(Naive.replace(Map.of(), free, printed)),
          "seed " + seed);
      for (Tree node : printed.nodes()) {
        String text = node.sym() == null ? "" : node.sym().id();
        assertTrue(seed % 4 == 3 || text.equals(LOWER.apply(text)));
        assertFalse(seed % 4 == 2 && node.tag() == Tree.Tag.BINDER && text.equals("n"));
      }
    }
  }

  private static Tree withoutGroups(Tree tree, Map<String, String> texts) {
    List<Tree> kids = tree.kids().stream().map(kid -> withoutGroups(kid, texts)).toList();
    return tree.tag() == Tree.Tag.GROUP
        ? Tree.of(Tree.Tag.MATCH, kids.get(0), Tree.of(Tree.Tag.TUPLE))
        : new Tree(
            tree.tag(),
            tree.sym() == null ? null : new Tree.Sym(false, texts.get(tree.sym().id())),
            kids);
  }

  @Test
  void printingStaysLinear() {
    IntFunction<List<Name<Expr>>> alike = n -> Stream.generate(S::fresh).limit(n).toList();
    List<IntFunction<Expr>> shapes =
        List.of(
            n -> Stream.iterate(v(S), t -> let(S, v(S), t)).skip(n).findFirst().orElseThrow(),
            n -> {
              List<Name<Expr>> names = alike.apply(n);
              return lams(names, uses(names));
            },
            n ->
                match(match(uses(names(n)), names(n).stream().map(Name::fresh).toList()), names(n)),
            n -> lam(S, match(v(S), alike.apply(n))));
    for (IntFunction<Expr> shape : shapes) {
      Allocation.assertLinear(
          shape, term -> spelled(term, s -> s.spellingWith(LOWER).allowingShadowing()));
    }
  }
}

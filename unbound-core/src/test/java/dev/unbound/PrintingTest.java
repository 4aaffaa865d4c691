package dev.unbound;

import static dev.unbound.Build.ONE;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.app;
import static dev.unbound.Build.assertRefused;
import static dev.unbound.Build.def;
import static dev.unbound.Build.lam;
import static dev.unbound.Build.name;
import static dev.unbound.Build.names;
import static dev.unbound.Build.note;
import static dev.unbound.Build.tuple;
import static dev.unbound.Build.uses;
import static dev.unbound.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PrintingTest {
  @Syntax
  record Pretty(Name<Expr> name) {
    @Override
    public String toString() {
      return "«" + name + "»";
    }
  }

  private static List<String> spell(NameScope scope, List<? extends Name<?>> names) {
    return names.stream().map(scope::spell).toList();
  }

  @Test
  void showWritesRecordsAsTheJdkDoes() {
    Expr term = tuple(app(v(Y), ONE), note(lam(X, v(X))));
    assertEquals(term.toString(), Terms.show(term));
    assertEquals("Lam[scope=<x>Var[name=x]]", lam(X, v(X)).toString());
    assertEquals(
        "{1={x, y}, 2=Optional[z]}", Terms.show(Map.of(2, Optional.of(Z), 1, Set.of(Y, X))));
    assertEquals(
        "TRec<Pair[first=x, second=Embed[term=Var[name=x]]]>", TRec.of(def(X, v(X))).toString());
    assertEquals("Telescope[x, y]", Terms.show(new Telescope<>(List.of(X, Y))));
    assertEquals("<x>«x»", Bind.of(X, new Pretty(X)).toString());
  }

  record Label(String text, char mark) {}

  @Syntax
  record Row(
      List<String> cells, Map<String, Optional<String>> notes, Label label, Ignore<Object> rest) {}

  @Test
  void showQuotesALeafThatCouldBeTakenForWhatIsAroundIt() {
    List<Object> all =
        Arrays.asList(
            List.of("a, b"),
            List.of("a", "b"),
            List.of("[a", "b]"),
            List.of(List.of("a", "b")),
            List.of("\"a, b\""),
            List.of(""),
            List.of(),
            List.of("null"),
            Arrays.asList((Object) null),
            Map.of("a=b", "c"),
            Map.of("a", "b=c"),
            List.of(Path.of("a, b", "c")),
            List.of(Path.of("a"), Path.of("b/c")),
            tuple(new Expr.Text("a], Text[value=b")),
            tuple(new Expr.Text("a"), new Expr.Text("b")));
    assertEquals(all.size(), all.stream().map(Terms::show).distinct().count());
    assertEquals("Text[value=a <= b]", Terms.show(new Expr.Text("a <= b")));
    assertEquals(
        "Row[cells=[\"a, b\", c], notes={\"k=\"=Optional[\"]\"]}, label=Label[text=\"\\\"\", mark=\",\"], rest=Ignore[value={\"{\"}]]",
        Terms.show(
            new Row(
                List.of("a, b", "c"),
                Map.of("k=", Optional.of("]")),
                new Label("\"", ','),
                new Ignore<>(Set.of("{")))));
  }

  @Test
  void showSpellsEveryNameApart() {
    Name<Type> type = Name.of(Type.class, "x");
    assertEquals("<x1>[x, x1]", Terms.rename(Y, X, Bind.of(X, List.of(Y, X))).toString());
    assertEquals("[<x>x, <x>x]", Terms.show(List.of(Bind.of(X, X), Bind.of(X, X))));
    assertEquals("<x><x2><x1>x2", Bind.of(X, Bind.of(X, Bind.of(name("x1"), X))).toString());
    assertEquals("<[x, x1]>[x1, x]", Bind.of(List.of(X, type), List.of(type, X)).toString());
    assertEquals("[x:Expr, x:Type, y]", Terms.show(List.of(X, type, Y)));
    Name<Expr> fresh = X.fresh();
    assertEquals("<x1>[" + fresh + ", x1]", Bind.of(X, List.of(fresh, X)).toString());
  }

  @Test
  void aRenamedBinderAvoidsThoseInAValueThatWasPutOff() {
    Expr wide = Terms.subst(Y, lam(name("x1"), ONE), lam(X, app(v(Y), uses(names(40)))));
    assertTrue(Terms.show(app(v(X), wide)).contains("<x2>"));
  }

  @Test
  void aPlainFreeNameKeepsItsTextBeforeAFreshOne() {
    List<Name<?>> names = List.of(X.fresh(), X, name("x1"), Name.of(Type.class, "x"), Y.fresh());
    assertEquals(List.of("x3", "x", "x1", "x2", "y"), spell(NameScope.of(names), names));
  }

  @Test
  void bindersAvoidReservedWordsButFreeNamesKeepThem() {
    List<Name<?>> binders = List.of(X.fresh(), Y.fresh(), Z.fresh());
    NameScope scope = NameScope.of(X).reserving(List.of("x", "x1")).reserving(List.of("y"));
    assertEquals("x", scope.spell(X));
    assertEquals(List.of("x2", "y1", "z"), spell(scope.enter(binders), binders));
  }

  @Test
  void aRuleOfYourOwnRenames() {
    List<Name<?>> names = List.of(X, X.fresh(), X.fresh());
    NameScope scope =
        NameScope.of(names.subList(0, 2)).renamingWith((text, n) -> text + "'".repeat(n));
    assertEquals(List.of("x", "x'", "x''"), spell(scope.enter(names), names));
    assertRefused(() -> scope.renamingWith((text, n) -> text), "for x", "taken");
  }

  @Test
  void aSpellingThatWasEnteredIsNeverChanged() {
    for (Name<Expr> binder : List.of(X.fresh(), Y.fresh())) {
      NameScope scope = NameScope.of(X).enter(binder);
      String spelling = scope.spell(binder);
      assertEquals(spelling, scope.reserving(List.of(spelling)).spell(binder));
    }
  }

  @Test
  void aNameOutOfScopeIsSpelledOnlyIfThatIsSafe() {
    NameScope scope = NameScope.of(X.fresh());
    assertEquals("y", scope.spell(Y));
    assertRefused(() -> scope.spell(X), "The name x is not in this scope");
    assertRefused(() -> scope.spell(Y.fresh()), "y#");
  }

  @Test
  void manyNamesWithOneTextOrOneHashAreAllApart() {
    List<Name<Expr>> names = new ArrayList<>(List.of(name("Aa"), name("BB"), name("C#")));
    for (int i = 0; i < 2000; i++) {
      names.add(names.get(i % 3).fresh());
    }
    List<String> spellings = spell(NameScope.of(ONE).enter(names), names);
    assertEquals(names.size(), Set.copyOf(spellings).size());
    assertEquals(List.of("Aa", "BB", "C#", "Aa1", "BB1", "C#1", "Aa2"), spellings.subList(0, 7));
  }
}

package dev.unbound.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.docs.Expr.Def;
import dev.unbound.docs.Expr.Pat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each scope that docs/binding-forms.md draws. */
class BindingFormsTest {
  private final Name<Expr> x = Name.of(Expr.class, "x");
  private final Name<Expr> y = Name.of(Expr.class, "y");

  /** Supplies the term at each lettered place of a drawing. */
  private interface Places extends Function<String, Expr> {}

  /** The places, of a, b and e, where a use of the name is bound. */
  private static String scopeOf(Name<Expr> name, Function<Places, Expr> form) {
    Expr other = new Expr.Var(Name.of(Expr.class, "other"));
    return Stream.of("a", "b", "e")
        .filter(
            place -> {
              Expr with = form.apply(here -> here.equals(place) ? new Expr.Var(name) : other);
              return !with.equals(form.apply(here -> other)) && !Terms.occursFree(name, with);
            })
        .collect(Collectors.joining());
  }

  private void assertScopes(String ofX, String ofY, Function<Places, Expr> form) {
    assertEquals(List.of(ofX, ofY), List.of(scopeOf(x, form), scopeOf(y, form)));
  }

  private List<Def> defs(Places at) {
    return List.of(new Def(x, new Embed<>(at.apply("a"))), new Def(y, new Embed<>(at.apply("b"))));
  }

  @Test
  void namesAndPatterns() {
    Pat pair = new Pat.Constructor("Pair", List.of(new Pat.Binder(x), new Pat.Binder(y)));
    assertScopes("e", "", at -> new Expr.Lam(Bind.of(x, at.apply("e"))));
    assertScopes("e", "e", at -> new Expr.Branch(Bind.of(pair, at.apply("e"))));
  }

  @Test
  void definitions() {
    assertScopes("e", "e", at -> new Expr.Let(Bind.of(defs(at), at.apply("e"))));
    assertScopes(
        "be", "e", at -> new Expr.LetStar(Bind.of(new Telescope<>(defs(at)), at.apply("e"))));
    assertScopes(
        "be",
        "e",
        at ->
            new Expr.Sigma(Bind.of(new Rebind<>(defs(at).get(0), defs(at).get(1)), at.apply("e"))));
    assertScopes("abe", "abe", at -> new Expr.LetRec(Bind.of(new Rec<>(defs(at)), at.apply("e"))));
    assertScopes("ab", "ab", at -> new Expr.Module(TRec.of(defs(at))));
  }

  @Test
  void shift() {
    assertScopes(
        "ae",
        "",
        at -> {
          Shift<Embed<Expr>> type = new Shift<>(new Embed<>(at.apply("b")));
          return new Expr.TypedRec(
              Bind.of(new Rec<>(new Pair<>(type, defs(at).get(0))), at.apply("e")));
        });
  }

  @Test
  void sets() {
    Expr body = new Expr.App(new Expr.Var(x), new Expr.Var(y));
    Expr onlyX = new Expr.Var(x);
    assertEquals(
        new Expr.Forall(SetBind.of(List.of(x, y), body)),
        new Expr.Forall(SetBind.of(List.of(y, x), body)));
    assertEquals(SetBind.of(List.of(x), onlyX), SetBind.of(List.of(x, y), onlyX));
    assertNotEquals(SetBind.of(List.of(x), onlyX), SetBind.keepingUnused(List.of(x, y), onlyX));
  }
}

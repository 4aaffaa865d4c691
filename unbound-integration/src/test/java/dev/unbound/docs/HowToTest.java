package dev.unbound.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.Opened;
import dev.unbound.Syntax;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.Variable;
import dev.unbound.docs.Expr.Lam;
import dev.unbound.docs.Expr.Located;
import dev.unbound.docs.Expr.Position;
import dev.unbound.docs.Expr.Var;
import dev.unbound.docs.HowToTest.Source.At;
import dev.unbound.docs.HowToTest.Source.Use;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.pcollections.ConsPStack;

/** The recipes of docs/how-to.md. */
class HowToTest {
  private final Name<Expr> x = Name.of(Expr.class, "x");

  static Expr variable(String text) {
    return new Var(Name.of(Expr.class, text));
  }

  static Expr lambda(String text, Expr body) {
    return new Lam(Bind.of(Name.of(Expr.class, text), body));
  }

  static Expr peel(Expr term) {
    return term instanceof Located located ? peel(located.term()) : term;
  }

  static boolean same(Expr a, Expr b) {
    return Terms.equalsUpTo(Expr.class, HowToTest::peel, a, b);
  }

  static Expr resultType(Expr.Pi function, List<Expr> arguments, BiConsumer<Expr, Expr> check) {
    Iterator<Expr> rest = arguments.iterator();
    return Terms.instantiateEach(
        function.scope(),
        parameter -> {
          Expr argument = rest.next();
          check.accept(argument, parameter.value().term());
          return List.of(argument);
        });
  }

  @Test
  void parse() {
    assertEquals(lambda("a", lambda("b", variable("b"))), lambda("x", lambda("x", variable("x"))));
  }

  @Test
  void print() {
    Lam term = new Lam(Bind.of(x.fresh(), new Var(x)));
    NameScope scope =
        NameScope.of(term)
            .reserving(List.of("let", "in"))
            .renamingWith((text, n) -> text + "'".repeat(n));
    Opened<Name<Expr>, Expr> opened = term.scope().unbind();
    NameScope inner = scope.enter(opened.pattern());
    String binder = inner.spell(opened.pattern());
    assertEquals("x'", binder);
  }

  @Test
  void positions() {
    Expr here = new Located(new Ignore<>(new Position(1, 1)), new Var(x));
    Expr there = new Located(new Ignore<>(new Position(7, 3)), new Var(x));
    assertEquals(here, there);
    assertNotEquals(lambda("x", here), lambda("y", variable("y")));
    assertTrue(same(lambda("x", here), lambda("y", variable("y"))));
  }

  @Test
  void printForAnotherReader() {
    Expr term = lambda("N", lambda("n", variable("n")));
    NameScope sql = NameScope.of(term).spellingWith(text -> text.toLowerCase(Locale.ROOT));
    NameScope messages = NameScope.of(term).allowingShadowing();

    var outer = sql.open(((Lam) term).scope());
    var inner = outer.scope().open(((Lam) outer.body()).scope());
    assertEquals("n1", inner.scope().spell(inner.pattern()));
    var first = messages.open(((Lam) term).scope());
    var again = first.scope().open(((Lam) term).scope());
    assertEquals("N", again.scope().spell(again.pattern()));
  }

  @Test
  void argumentsAgainstATelescope() {
    Name<Expr> a = Name.of(Expr.class, "a");
    List<Expr.Def> parameters =
        List.of(
            new Expr.Def(a, new Embed<>(variable("Type"))),
            new Expr.Def(x, new Embed<>(new Var(a))));
    Expr.Pi identity = new Expr.Pi(Bind.of(new Telescope<>(parameters), new Var(a)));
    List<Expr> expected = new ArrayList<>();
    Expr result =
        resultType(
            identity, List.of(variable("Nat"), variable("zero")), (e, type) -> expected.add(type));
    assertEquals(List.of(variable("Type"), variable("Nat")), expected);
    assertEquals(variable("Nat"), result);
  }

  /** A variable that carries its own position. */
  @Syntax
  sealed interface Source {
    @Variable
    record Use(Name<Source> name, Ignore<Position> at) implements Source {}

    record At(Ignore<Position> at, Source term) implements Source {}
  }

  @Test
  void substituteKeepingPositions() {
    Name<Source> name = Name.of(Source.class, "x");
    Source value = new Source.Use(Name.of(Source.class, "y"), new Ignore<>(new Position(1, 1)));
    Source term = new Source.Use(name, new Ignore<>(new Position(7, 3)));
    Source result =
        Terms.rewriteUses(Source.class, name, use -> new At(((Use) use).at(), value), term);
    assertEquals(new Position(7, 3), ((At) result).at().value());
    assertEquals(value, ((At) result).term());
  }

  @Test
  void thirdPartyContainer() {
    Expr tuple = new Expr.Tuple(ConsPStack.singleton(new Var(x)));
    assertEquals(
        new Expr.Tuple(ConsPStack.singleton(variable("y"))), Terms.subst(x, variable("y"), tuple));
  }
}

package dev.unbound.integration.trees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import dev.unbound.integration.trees.other.Arrow;
import dev.unbound.integration.trees.other.Base;
import dev.unbound.integration.trees.other.Type;
import dev.unbound.integration.trees.other.TypeVar;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The ways that sealed hierarchies are arranged. */
class HierarchiesTest {
  /** An umbrella over terms and patterns, so itself neither. */
  @Syntax
  sealed interface Node {}

  sealed interface Expr extends Node {}

  sealed interface Atom extends Expr {}

  sealed interface Pat extends Node {}

  /** A second annotated parent, which can hold the variable but not its sort. */
  @Syntax
  sealed interface Named {}

  @Variable
  record Var(Name<Atom> name, int line) implements Atom, Named {}

  enum Constant implements Atom, Pat {
    TRUE,
    FALSE {}
  }

  record Lit(long value) implements Atom, Pat {}

  record Call(Atom function, List<Atom> arguments, Constant strict) implements Expr, Named {}

  record Match(Expr scrutinee, Bind<Pat, Expr> branch) implements Expr {}

  record Typed(Call call, Type type) implements Expr {}

  record PVar(Var variable, Embed<Type> type) implements Pat {}

  @Syntax
  sealed interface Logic {}

  @Variable
  record Meta(Name<Logic> name, List<Logic> arguments) implements Logic {}

  record Jump(Name<Logic> label) implements Logic {}

  record And(Logic left, Logic right) implements Logic {}

  private final Name<Atom> x = Name.of(Atom.class, "x");
  private final Name<Atom> y = Name.of(Atom.class, "y");
  private final Name<Type> a = Name.of(Type.class, "a");

  private static Call call(Atom function, Atom... arguments) {
    return new Call(function, List.of(arguments), Constant.FALSE);
  }

  @Test
  void aSortMayBeASubInterface() {
    Expr term = call(new Var(x, 1), Constant.TRUE, new Var(x, 2), new Var(y, 3));
    assertEquals(
        call(new Lit(7), Constant.TRUE, new Lit(7), new Var(y, 3)),
        Terms.subst(x, new Lit(7), term));
  }

  @Test
  void aCaseWithTwoAnnotatedParentsIsReplacedAtTheTop() {
    Atom variable = new Var(x, 1);
    assertSame(Constant.TRUE, Terms.subst(x, Constant.TRUE, variable));
  }

  @Test
  void aRenamedVariableKeepsItsLeaves() {
    assertEquals(call(new Var(y, 9)), Terms.rename(x, y, call(new Var(x, 9))));
  }

  @Test
  void theVariableCaseMayStandInAPattern() {
    Match one = match(x);
    assertEquals(match(y), one);
    assertEquals(Set.of(a), Terms.freeNames(one));
    var opened = one.branch().unbind();
    assertEquals(((PVar) opened.pattern()).variable(), opened.body());
  }

  private Match match(Name<Atom> name) {
    Pat pattern = new PVar(new Var(name, 0), new Embed<>(new TypeVar(a)));
    return new Match(new Lit(1), Bind.of(pattern, new Var(name, 0)));
  }

  @Test
  void syntaxFromAnotherPackageSpreadOverFilesIsTraversed() {
    Typed term = new Typed(call(new Lit(1)), new Arrow(new TypeVar(a), Base.INT));
    Typed result = Terms.subst(a, Base.BOOL, term);
    assertEquals(new Arrow(Base.BOOL, Base.INT), result.type());
    assertSame(term.call(), result.call());
  }

  @Test
  void enumCasesAndRecordsOfLeavesAreCompared() {
    assertTrue(Terms.alphaEquals(call(new Lit(1), Constant.TRUE), call(new Lit(1), Constant.TRUE)));
    assertFalse(Terms.alphaEquals(call(Constant.TRUE), call(Constant.FALSE)));
    assertFalse(Terms.alphaEquals(call(new Lit(1)), call(new Lit(2))));
    assertFalse(Terms.alphaEquals(call(new Lit(1)), call(Constant.TRUE)));
    assertFalse(Terms.alphaEquals(call(new Lit(1)), Base.INT));
  }

  @Test
  void nullIsALeaf() {
    Typed term = new Typed(new Call(null, null, null), new Arrow(null, new TypeVar(a)));
    assertEquals(new Arrow(null, Base.INT), Terms.subst(a, Base.INT, term).type());
    Typed empty = new Typed(null, null);
    assertSame(empty, Terms.subst(a, Base.INT, empty));
    assertTrue(Terms.alphaEquals(empty, new Typed(null, null)));
    assertFalse(Terms.alphaEquals(empty, term));
    assertFalse(Terms.alphaEquals(term, empty));
    assertEquals(Set.of(), Terms.freeNames(new Match(new Var(null, 0), null)));
  }

  @Test
  void aVariablesOtherComponentsAreSubstitutedAndABareNameIsNot() {
    Name<Logic> u = Name.of(Logic.class, "u");
    Name<Logic> v = Name.of(Logic.class, "v");
    Logic term = new And(new Meta(v, List.of(new Meta(u, List.of()))), new Jump(u));
    assertEquals(
        new And(new Meta(v, List.of(new Jump(v))), new Jump(u)), Terms.subst(u, new Jump(v), term));
    assertEquals(new And(new Jump(u), new Jump(u)), Terms.subst(v, new Jump(u), term));
    assertEquals(Set.of(v), Terms.freeNames(Terms.rename(u, v, term)));
  }

  @Test
  void directCallsDoNotOverflowTheStack() {
    Type open = new TypeVar(a);
    Type closed = Base.INT;
    for (int i = 0; i < 100_000; i++) {
      open = new Arrow(open, Base.BOOL);
      closed = new Arrow(closed, Base.BOOL);
    }
    assertTrue(Terms.alphaEquals(closed, Terms.subst(a, Base.INT, open)));
    assertFalse(Terms.alphaEquals(closed, open));
  }
}

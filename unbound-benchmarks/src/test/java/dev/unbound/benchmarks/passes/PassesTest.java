package dev.unbound.benchmarks.passes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Terms;
import dev.unbound.benchmarks.passes.Expr.App;
import dev.unbound.benchmarks.passes.Expr.Def;
import dev.unbound.benchmarks.passes.Expr.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class PassesTest {
  private static final int SIZE = 200;

  @TestFactory
  Stream<DynamicTest> theTwoVersionsAgree() {
    return Cells.each(
        (pass, shape) -> {
          Plain program = pass.program(shape, SIZE);
          Expr byHand = Translation.of(pass.byHand(program));
          Expr library = pass.library(Translation.of(program));
          assertTrue(Terms.alphaEquals(byHand, library), pass + " " + shape);
        });
  }

  @TestFactory
  Stream<DynamicTest> changesTheProgramButNotItsValue() {
    return Cells.each(
        (pass, shape) -> {
          Expr before = Translation.of(pass.program(shape, SIZE));
          Expr after = pass.library(before);
          assertFalse(Terms.alphaEquals(before, after), pass + " " + shape);
          assertEquals(Set.of(), Terms.freeNames(after), pass + " " + shape);
          assertEquals(Evaluator.run(before), Evaluator.run(after), pass + " " + shape);
        });
  }

  @TestFactory
  Stream<DynamicTest> theTwinKeepsItsBindersUnique() {
    return Cells.each(
        (pass, shape) -> {
          List<Symbol> binders =
              nodes(pass.byHand(pass.program(shape, SIZE))).stream()
                  .flatMap(PassesTest::binders)
                  .toList();
          assertEquals(binders.size(), Set.copyOf(binders).size(), pass + " " + shape);
        });
  }

  @TestFactory
  Stream<DynamicTest> theOutputGrowsInStepWithTheInput() {
    return Cells.each(
        (pass, shape) -> {
          double small = nodes(pass.byHand(pass.program(shape, 300))).size();
          double large = nodes(pass.byHand(pass.program(shape, 3_000))).size();
          assertEquals(10, large / small, 1, pass + " " + shape);
        });
  }

  @Test
  void splitsIntoTheSmallestGroups() {
    Var f = new Var(Expr.fresh("f"));
    Var g = new Var(Expr.fresh("g"));
    Def user = Def.of(Expr.fresh("user"), f);
    Var loop = new Var(Expr.fresh("loop"));
    List<Def> self = List.of(Def.of(loop.name(), loop));
    List<Def> cycle = List.of(Def.of(f.name(), g), Def.of(g.name(), new App(f, loop)));
    Expr body = new Var(user.name());
    List<Def> all = List.of(user, cycle.get(0), self.get(0), cycle.get(1));
    assertEquals(
        Expr.letRec(self, Expr.letRec(cycle, Expr.let(user, body))),
        Splitting.library(Expr.letRec(all, body)));
  }

  private static List<Plain> nodes(Plain term) {
    List<Plain> nodes = new ArrayList<>();
    Plains.rewrite(
        node -> {
          nodes.add(node);
          return node;
        },
        term);
    return nodes;
  }

  private static Stream<Symbol> binders(Plain node) {
    if (node instanceof Plain.Lam lam) {
      return Stream.of(lam.parameter());
    } else if (node instanceof Plain.Let let) {
      return Stream.of(let.name());
    } else if (node instanceof Plain.LetRec group) {
      return group.defs().stream().map(Plain.Def::name);
    }
    return Stream.empty();
  }
}

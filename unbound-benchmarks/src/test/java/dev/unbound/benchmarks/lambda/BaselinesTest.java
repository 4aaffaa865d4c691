package dev.unbound.benchmarks.lambda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.unbound.examples.common.LargeStack;
import dev.unbound.examples.lambda.Expr;
import dev.unbound.examples.lambda.Parser;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselinesTest {
  @ParameterizedTest
  @ValueSource(strings = {"sort", "redexes"})
  void agreeOnGeneratedTerms(String workload) {
    assertAgreeOnAll(Workloads.named(workload));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lennart", "random15", "random20", "capture10"})
  void agreeOnTheCorpus(String workload) {
    assumeTrue(Files.isDirectory(Workloads.corpus()), "no corpus at " + Workloads.corpus());
    assertAgreeOnAll(Workloads.named(workload));
  }

  @Test
  void avoidCapture() {
    Expr term = Parser.parse("(\\f.\\a.f (f a)) (\\x.\\y.\\z.x y z)");
    assertEquals(Parser.parse("\\a.\\y.\\z.a y z"), assertAgree(term));
  }

  @Test
  void rebuildingAChainEagerlyKeepsIt() {
    LocallyNameless chain = LocallyNameless.of(DeBruijn.of(Workloads.chain(50)));
    assertEquals(chain, LocallyNameless.rebuild(chain, 0));
  }

  private static void assertAgreeOnAll(List<Expr> terms) {
    assertFalse(terms.isEmpty());
    LargeStack.call(() -> terms.stream().map(BaselinesTest::assertAgree).toList());
  }

  private static Expr assertAgree(Expr term) {
    Expr normal = Library.INSTANTIATE.normalise(term);
    DeBruijn expected = DeBruijn.of(normal);
    DeBruijn start = DeBruijn.of(term);
    assertEquals(normal, Library.UNBIND_THEN_SUBST.normalise(term));
    assertEquals(expected, DeBruijn.normalise(start));
    assertEquals(expected, Machine.normalise(start));
    assertEquals(
        LocallyNameless.of(expected), LocallyNameless.normalise(LocallyNameless.of(start)));
    assertEquals(expected, indexed(Named.normalise(Named.of(start, 0)), new ArrayList<>()));
    return normal;
  }

  private static DeBruijn indexed(Named term, List<Integer> binders) {
    if (term instanceof Named.App app) {
      return new DeBruijn.App(indexed(app.function(), binders), indexed(app.argument(), binders));
    }
    if (term instanceof Named.Lam lam) {
      List<Integer> inner = new ArrayList<>(binders);
      inner.add(0, lam.name());
      return new DeBruijn.Lam(indexed(lam.body(), inner));
    }
    return new DeBruijn.Var(binders.indexOf(((Named.Var) term).name()));
  }
}

package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.NoBody;
import dev.unbound.SetBind;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Example;
import net.jqwik.api.ExhaustiveGenerator;

class EnumerationTest {
  @Syntax
  sealed interface Lambda {
    @Variable
    record Var(Name<Lambda> name) implements Lambda {}

    record Lam(Bind<Name<Lambda>, Lambda> scope) implements Lambda {}

    record App(Lambda function, Lambda argument) implements Lambda {}
  }

  private static final SyntaxArbitrary<Lambda> CLOSED = SyntaxArbitraries.of(Lambda.class).closed();
  private static final SyntaxArbitrary<Expr> EXPRS =
      SyntaxArbitraries.of(Expr.class).withLeaf(int.class, Arbitraries.of(0, 1, 1));

  private static long count(SyntaxArbitrary<?> terms, int size) {
    List<?> all = terms.withMaxSize(size).enumerate().toList();
    assertEquals(all.size(), Set.copyOf(all).size());
    return all.size();
  }

  @Example
  void closedLambdaTermsHaveTheirKnownNumbers() {
    List<Lambda> all = CLOSED.withMaxSize(10).enumerate().toList();
    List<Long> sizes = all.stream().map(t -> Terms.subterms(Lambda.class, t).count()).toList();
    // OEIS A135501
    assertEquals(
        List.of(0L, 1L, 2L, 4L, 13L, 42L, 139L, 506L, 1915L, 7558L),
        IntStream.rangeClosed(1, 10)
            .mapToObj(n -> sizes.stream().filter(s -> s == n).count())
            .toList());
    assertEquals(sizes.stream().sorted().toList(), sizes);
    assertEquals(all.size(), Set.copyOf(all).size());
    assertEquals(Set.of(), Terms.freeNames(all));
    assertEquals(0, count(CLOSED, 1));
  }

  @Example
  void itIsLazyEvenThroughAnIterator() {
    AtomicInteger built = new AtomicInteger();
    SyntaxArbitrary<Lambda> counted =
        CLOSED
            .withMaxSize(1_000_000)
            .withConstraint(Lambda.class, t -> built.incrementAndGet() > 0);
    assertEquals(300, Iterators.size(Iterators.limit(counted.enumerate().iterator(), 300)));
    assertTrue(built.get() < 3000, built + " nodes");
  }

  @Example
  void everyRandomTermIsAmongThem() {
    SyntaxArbitrary<Expr> terms = EXPRS.closed().withMaxSize(4);
    List<Expr> all = terms.enumerate().toList();
    Set<Expr> distinct = Set.copyOf(all);
    assertEquals(all.size(), distinct.size());
    assertTrue(all.stream().allMatch(e -> Samples.nodes(e).size() <= 4));
    Samples.of(terms, 500, 1).forEach(e -> assertTrue(distinct.contains(e), e::toString));
  }

  @Example
  void theCountWithoutListingIsExact() {
    SyntaxArbitrary<Expr> terms =
        EXPRS
            .withLeaf(int.class, Arbitraries.just(0))
            .closed()
            .withWeight(Expr.Match.class, 0)
            .withWeight(Expr.Let.class, 0)
            .withMaxSize(6);
    ExhaustiveGenerator<Expr> all = terms.exhaustive().orElseThrow();
    assertTrue(all.maxCount() > 5000, all.maxCount() + " terms");
    assertEquals(all.maxCount(), Iterators.size(all.iterator()));
  }

  @Example
  void everyFormIsListedOnce() {
    SyntaxArbitrary<Zoo> terms =
        Zoo.terms().closed().withContainer(Block.class, Zoo.class, Arbitraries.just(0), Block::new);
    assertTrue(count(terms, 3) > 300);
    assertEquals(Set.of(), Terms.freeNames(terms.withMaxSize(3).enumerate().toList()));
  }

  @Syntax
  record Flags(List<Boolean> flags, Optional<Boolean> last) {}

  @Syntax
  record Bag(Set<Name<Lambda>> names) {}

  @Syntax
  record Table(Map<Name<Lambda>, Boolean> entries) {}

  @Syntax
  record Scheme(SetBind<Name<Lambda>, List<Name<Lambda>>> scope) {}

  @Syntax
  record Noted(Ignore<String> note, Bind<Ignore<Lambda>, NoBody> scope, boolean flag) {}

  @Example
  void elementsCountAndIgnoresDoNot() {
    assertEquals((1 + 2 + 4) * 3, count(SyntaxArbitraries.of(Flags.class), 3));
    assertEquals(8, count(SyntaxArbitraries.of(Bag.class), 30));
    assertEquals(3 * 3 * 3, count(SyntaxArbitraries.of(Table.class), 30));
    // [], [a], [a, a], [a, a, a] and [a, b]
    assertEquals(5, count(SyntaxArbitraries.of(Scheme.class).closed(), 5));
    assertEquals(2, count(SyntaxArbitraries.of(Noted.class), 30));
  }

  @Example
  void constraintsHold() {
    SyntaxArbitrary<Lambda> normal =
        CLOSED.withConstraint(Lambda.App.class, app -> !(app.function() instanceof Lambda.Lam));
    assertEquals(
        CLOSED
            .withMaxSize(7)
            .enumerate()
            .filter(
                t ->
                    Terms.subterms(Lambda.App.class, t)
                        .noneMatch(a -> a.function() instanceof Lambda.Lam))
            .toList(),
        normal.withMaxSize(7).enumerate().toList());
  }

  @Syntax
  sealed interface Nat {
    record Zero() implements Nat {}

    record Next(Nat previous) implements Nat {}
  }

  @Example
  void whatCannotBeListedIsRefused() {
    String message =
        assertThrows(IllegalArgumentException.class, SyntaxArbitraries.of(Expr.class)::enumerate)
            .getMessage();
    assertTrue(message.contains("int in Lit.value") && message.contains("withLeaf"), message);
    assertEquals(200, SyntaxArbitraries.of(Nat.class).withMaxSize(200).enumerate().count());
    SyntaxArbitrary<Nat> deep = SyntaxArbitraries.of(Nat.class).withMaxSize(201);
    message =
        assertThrows(IllegalArgumentException.class, () -> deep.enumerate().forEach(n -> {}))
            .getMessage();
    assertTrue(message.contains("withMaxSize"), message);
    assertEquals(3, count(SyntaxArbitraries.of(Lambda.Var.class), 1_000_000));
  }

  @Example
  void jqwikGetsThemOnlyIfTheyAreFewEnough() {
    ExhaustiveGenerator<Lambda> few = CLOSED.withMaxSize(8).exhaustive(707).orElseThrow();
    assertEquals(707, few.maxCount());
    assertEquals(CLOSED.withMaxSize(8).enumerate().toList(), ImmutableList.copyOf(few));
    assertFalse(CLOSED.withMaxSize(8).exhaustive(706).isPresent());
    assertFalse(CLOSED.withMaxSize(1).exhaustive().isPresent());
    assertFalse(SyntaxArbitraries.of(Expr.class).withMaxSize(2).exhaustive().isPresent());
    assertFalse(EXPRS.exhaustive().isPresent());
  }

  @Example
  void decidingThatTakesBoundedWork() {
    AtomicInteger built = new AtomicInteger();
    SyntaxArbitrary<Lambda> none =
        CLOSED.withConstraint(Lambda.Lam.class, lam -> built.incrementAndGet() < 0);
    assertFalse(none.withMaxSize(200).exhaustive().isPresent());
    assertTrue(built.get() < 200_000, built + " nodes");
  }

  @Example
  void jqwikIsNotOfferedThemWhereRandomTermsTestMore() {
    for (Class<?> type : List.of(Noted.class, Bag.class, ErrorsTest.Stubborn.class)) {
      assertFalse(SyntaxArbitraries.of(type).exhaustive(1000).isPresent());
      assertTrue(SyntaxArbitraries.of(type).exhaustive().isPresent());
    }
  }
}

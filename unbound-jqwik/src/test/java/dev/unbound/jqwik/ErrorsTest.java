package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Syntax;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import org.junit.jupiter.api.function.Executable;

/** What cannot be generated is refused, with the type and the remedy. */
class ErrorsTest {
  private static final SyntaxArbitrary<Expr> EXPRS = SyntaxArbitraries.of(Expr.class);

  @Syntax
  record Endless(Endless next) {}

  @Syntax
  record MaybeEndless(Optional<Endless> loop) {}

  @Syntax
  record Bare(Name<Expr> name) {}

  @Syntax
  record Located(Ignore<Zoo.Position> position) {}

  @Syntax
  sealed interface Stubborn {
    record Easy() implements Stubborn {}

    record Never(boolean flag) implements Stubborn {
      public Never {
        throw new IllegalArgumentException("not today");
      }
    }
  }

  /** Looks as if it had a closed value, but a binder costs a term that needs one first. */
  @Syntax
  record Circular(Bind<List<VisibilityTest.Entry>, Name<Type>> scope) {}

  private static void assertRefused(Executable action, String... fragments) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    for (String fragment : fragments) {
      assertTrue(message.contains(fragment), message);
    }
  }

  private static void assertRefusedAtOnce(Arbitrary<?> terms, String... fragments) {
    assertRefused(() -> terms.generator(1), fragments);
  }

  @Example
  void noFiniteValue() {
    assertRefusedAtOnce(SyntaxArbitraries.of(Endless.class), "Endless has no finite", "Add a case");
    assertRefusedAtOnce(SyntaxArbitraries.of(MaybeEndless.class), "Endless has no finite");
    assertRefusedAtOnce(EXPRS.withWeight(Expr.class, 0), "Expr has no finite", "weight");
  }

  @Example
  void noClosedValue() {
    assertRefusedAtOnce(
        SyntaxArbitraries.of(Bare.class).closed(), "Bare has no closed", "[Expr]", "withFreeNames");
    assertRefusedAtOnce(
        SyntaxArbitraries.of(Bare.class).withFreeNames(List.of(Name.of(Type.class, "t"))),
        "only the free names [t]");
    assertRefusedAtOnce(
        SyntaxArbitraries.of(Circular.class).closed(), "no closed Circular", "withFreeNames");
  }

  @Example
  void noValueSmallEnough() {
    assertRefusedAtOnce(
        SyntaxArbitraries.of(Expr.App.class).withMaxSize(2), "App has 3 nodes", "withMaxSize");
  }

  @Example
  void noArbitrary() {
    assertRefusedAtOnce(
        SyntaxArbitraries.of(Located.class),
        "Position in Located.position",
        "withLeaf(Position.class");
    assertRefusedAtOnce(
        SyntaxArbitraries.of(Zoo.Blocked.class), "Blocked.block", "withContainer(Block.class");
    assertRefusedAtOnce(SyntaxArbitraries.of(Zoo.Box.class), "Box.content", "of(TypeUsage)");
  }

  @Example
  void aPatternIsNotATerm() {
    assertRefusedAtOnce(SyntaxArbitraries.of(Expr.Def.class), "Embed<Expr> in Def.value", "Bind");
  }

  @Example
  void aConstructorThatAcceptsNothing() {
    for (Class<?> type : List.of(Stubborn.class, Stubborn.Never.class)) {
      assertRefused(
          () -> Samples.of(SyntaxArbitraries.of(type), 1000, 1),
          "Never",
          "not today",
          "withComponent");
    }
  }

  @Example
  void aConstraintThatNothingMeets() {
    assertRefused(
        () -> Samples.of(EXPRS.withConstraint(Expr.Lit.class, lit -> false), 1000, 1),
        "Lit did not meet its constraint");
    assertRefused(() -> EXPRS.withConstraint(String.class, text -> true), "String", "withLeaf");
  }

  @Example
  void aLeafOfTheWrongTypeOrWithNames() {
    assertRefused(
        () ->
            Samples.of(EXPRS.withComponent(Expr.Lit.class, "value", Arbitraries.just("1")), 50, 1),
        "int",
        "java.lang.String");
    Type open = new Type.TVar(Name.of(Type.class, "t"));
    assertRefused(
        () -> Samples.of(EXPRS.withLeaf(Type.class, Arbitraries.just(open)), 50, 1),
        "Give closed values");
  }

  @Example
  void badOptions() {
    assertRefused(() -> SyntaxArbitraries.of(String.class), "java.lang.String", "@Syntax");
    assertRefused(() -> EXPRS.withMaxSize(0), "got 0");
    assertRefused(EXPRS::withTexts, "at least one");
    assertRefused(() -> EXPRS.withWeight(String.class, 1), "java.lang.String");
    assertRefused(() -> EXPRS.withWeight(Expr.Lit.class, -1), "Lit", "-1");
    assertRefused(() -> EXPRS.withLeaf(Name.class, Arbitraries.just(null)), "withFreeNames");
    assertRefused(
        () -> EXPRS.withComponent(Expr.Lit.class, "n", Arbitraries.just(1)), "\"n\"", "[value]");
    assertRefused(
        () -> EXPRS.withComponent(Zoo.Position.class, "line", Arbitraries.just(1)), "withLeaf");
    assertRefused(() -> EXPRS.withContainer(Block.class, all -> null), "Block", "its elements");
  }
}

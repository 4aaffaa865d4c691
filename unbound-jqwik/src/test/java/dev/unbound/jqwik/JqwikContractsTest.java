package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Ignore;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;
import net.jqwik.api.state.Chain;

/** What jqwik expects of arbitraries, shrinkables and providers. */
class JqwikContractsTest {
  @Syntax
  sealed interface Declares {
    Declares simplify();

    record One(boolean flag) implements Declares {
      @Override
      public Declares simplify() {
        return this;
      }
    }
  }

  @Syntax
  sealed interface Inherits extends Supplier<Boolean> {
    record One(Boolean get) implements Inherits {}
  }

  @Syntax
  sealed interface Provided {
    int number();

    record One(int number) implements Provided {}
  }

  /** Registered in this module's test resources. */
  public static final class UsersProvider implements ArbitraryProvider {
    @Override
    public boolean canProvideFor(TypeUsage type) {
      return type.isOfType(Provided.class);
    }

    @Override
    public Set<Arbitrary<?>> provideFor(TypeUsage type, SubtypeProvider subtypes) {
      return Set.of(Arbitraries.just(new Provided.One(42)));
    }
  }

  @Property(seed = "1", tries = 30)
  void syntaxWithOneAbstractMethodIsNoFunction(
      @ForAll Declares declares, @ForAll @Closed Inherits inherits, @ForAll Provided provided) {
    assertEquals(Declares.One.class, declares.getClass());
    assertEquals(Inherits.One.class, inherits.getClass());
    assertEquals(42, provided.number());
  }

  @Property(seed = "1", tries = 5)
  <T extends Type> void aBoundStandsForItsVariable(
      @ForAll T type, @ForAll List<? extends Type> types) {
    assertFalse(Samples.nodes(List.of(type, types)).isEmpty());
  }

  @Example
  void shrinkingUnderAnAssumptionEnds() {
    Predicate<Object> assumed = term -> Terms.subterms(Expr.App.class, term).count() >= 2;
    SyntaxArbitrary<Expr> terms = SyntaxArbitraries.of(Expr.class).closed();
    assertEquals(5, Samples.nodes(Hunt.shrinkAssuming(terms, assumed::test, 1000)).size());
    Specimen least =
        Hunt.shrinkAssuming(new Specimens(terms), s -> assumed.test(s.sample.value()), 1000);
    assertEquals(5, least.sample.draft.nodes);
  }

  @Example
  void shrinkablesAreEqualWhateverTheirFreshNames() {
    List<Shrinkable<Zoo>> first = Samples.shrinkables(Zoo.terms(), 20, 1);
    List<Shrinkable<Zoo>> again = Samples.shrinkables(Zoo.terms(), 20, 1);
    assertEquals(first, again);
    assertEquals(first.hashCode(), again.hashCode());
    assertNotEquals(first, Samples.shrinkables(Zoo.terms(), 20, 2));
  }

  @Example
  void equalOptionsShareAGenerator() {
    Supplier<SyntaxArbitrary<Zoo>> terms =
        () ->
            Zoo.terms()
                .withConstraint(Zoo.class, zoo -> true)
                .withScopedConstraint(Zoo.class, (zoo, patterns) -> true);
    assertSame(terms.get().generator(10, true), terms.get().generator(10, true));
    assertSame(
        new Specimens(terms.get()).generator(10, true),
        new Specimens(terms.get()).generator(10, true));
    assertNotEquals(terms.get(), terms.get().withMaxSize(9));
    assertNotEquals(terms.get(), terms.get().withConstraint(Zoo.class, zoo -> false));
    assertNotEquals(SyntaxArbitraries.of(Expr.class), SyntaxArbitraries.of(Type.class));
  }

  @Example
  void aLeafThatMustNotBeSharedIsNot() {
    Arbitrary<Integer> stateful =
        Chain.startWith(() -> 0)
            .withTransformation(state -> Arbitraries.just(n -> n + 1))
            .map(Chain::maxTransformations);
    assertTrue(SyntaxArbitraries.of(Expr.class).isGeneratorMemoizable());
    assertFalse(
        SyntaxArbitraries.of(Expr.class).withLeaf(int.class, stateful).isGeneratorMemoizable());
  }

  @Syntax
  record Noted(Ignore<String> note) {}

  @Example
  void variantsOfEqualTermsKeepTheirOwnIgnoredValues() {
    for (String note : List.of("one", "two")) {
      Arbitrary<Noted> variants = SyntaxArbitraries.alphaVariants(new Noted(new Ignore<>(note)));
      assertEquals(note, variants.generator(10, true).next(new Random(1)).value().note().value());
    }
  }

  @Syntax
  sealed interface Mixed {
    record Plain() implements Mixed {}

    record Ranked() implements Mixed, Comparable<Ranked> {
      @Override
      public int compareTo(Ranked other) {
        return 0;
      }
    }
  }

  @Example
  void shrinkablesOfAnyTwoCasesCanBeSorted() {
    assertEquals(
        20,
        Samples.shrinkables(SyntaxArbitraries.of(Mixed.class), 20, 1).stream()
            .sorted()
            .toList()
            .size());
  }
}

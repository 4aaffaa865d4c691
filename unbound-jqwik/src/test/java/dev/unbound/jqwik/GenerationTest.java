package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Preconditions;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import dev.unbound.jqwik.Expr.App;
import dev.unbound.jqwik.Expr.Def;
import dev.unbound.jqwik.Expr.Lam;
import dev.unbound.jqwik.Expr.Lit;
import dev.unbound.jqwik.Expr.Pat;
import dev.unbound.jqwik.Expr.Var;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GenerationTest {
  private static final SyntaxArbitrary<Expr> EXPRS = SyntaxArbitraries.of(Expr.class);

  private static Stream<Class<?>> cases(Class<?> type) {
    return type.isInterface()
        ? Stream.of(type.getPermittedSubclasses()).flatMap(GenerationTest::cases)
        : Stream.of(type);
  }

  @Example
  void closedTermsAreVaried() {
    List<Expr> terms = Figures.sample(1);
    Figures figures = Figures.of(terms);
    assertEquals(Set.of(), Terms.freeNames(terms));
    assertEquals(
        Stream.of(Expr.class, Type.class, Def.class, Pat.class)
            .flatMap(GenerationTest::cases)
            .collect(Collectors.toSet()),
        figures.cases());
    assertTrue(figures.distinct() >= 600, figures::toString);
    assertTrue(figures.usingABoundVariable() >= 500, figures::toString);
  }

  @Example
  void variablesAreMostlyBoundAndTextsCollide() {
    List<Expr> terms = Samples.of(EXPRS, 300, 1);
    Set<Name<?>> free = Terms.freeNames(terms);
    List<Name<?>> variables = Samples.variables(terms);
    long bound = variables.stream().filter(name -> !free.contains(name)).count();
    long colliding =
        terms.stream()
            .map(Respelling::binderTexts)
            .filter(texts -> Set.copyOf(texts).size() < texts.size())
            .count();
    assertEquals(6, free.size());
    assertTrue(bound > variables.size() / 2, bound + " of " + variables.size());
    assertTrue(colliding > 150, colliding + " of 300");
  }

  @Example
  void everyCaseOfEveryFormAppearsClosed() {
    List<Zoo> terms = Samples.of(Zoo.terms().closed(), 400, 1);
    assertEquals(Set.of(), Terms.freeNames(terms));
    cases(Zoo.class)
        .forEach(
            c -> assertTrue(Terms.subterms(Zoo.class, terms).anyMatch(c::isInstance), c::getName));
  }

  @Example
  void aSeedGivesTheSameTerms() {
    List<Zoo> terms = Samples.of(Zoo.terms(), 50, 7);
    assertEquals(Terms.show(terms), Terms.show(Samples.of(Zoo.terms(), 50, 7)));
    assertNotEquals(terms, Samples.of(Zoo.terms(), 50, 8));
  }

  @Example
  void sizesFillTheirRange() {
    assertEquals(
        Set.of(1, 2, 3, 4, 5, 6),
        Samples.of(EXPRS.withMaxSize(6), 200, 1).stream()
            .map(term -> Samples.nodes(term).size())
            .collect(Collectors.toSet()));
  }

  @Example
  void largeAndDeepTermsEnd() {
    SyntaxArbitrary<Expr> chains =
        EXPRS.withWeight(Expr.class, 0).withWeight(Lam.class, 1000).withWeight(Var.class, 1);
    for (SyntaxArbitrary<Expr> terms : List.of(EXPRS, chains)) {
      int largest =
          Samples.of(terms.withMaxSize(5000).closed(), 3, 1).stream()
              .mapToInt(term -> Samples.nodes(term).size())
              .max()
              .orElseThrow();
      assertTrue(largest > 100 && largest <= 5000, largest + " nodes");
    }
  }

  @Example
  void freeNamesAndTextsAreTheGivenOnes() {
    Set<Name<?>> names = Set.of(Name.of(Expr.class, "succ"), Name.fresh(Expr.class, "+"));
    List<Expr> terms = Samples.of(EXPRS.withFreeNames(names), 100, 1);
    assertEquals(names, Terms.freeNames(terms));
    assertEquals(
        Set.of("x", "y", "z", "a", "b", "c", "succ"), Set.copyOf(Respelling.binderTexts(terms)));
    assertEquals(
        Set.of("p", "Q"),
        Set.copyOf(Respelling.texts(Samples.of(EXPRS.withTexts("p", "Q"), 50, 1))));
  }

  @Example
  void weightsShiftAndRemoveCases() {
    Function<SyntaxArbitrary<Expr>, Long> apps =
        terms -> Terms.subterms(App.class, Samples.of(terms, 100, 1)).count();
    assertEquals(0, apps.apply(EXPRS.withWeight(App.class, 0)));
    assertTrue(apps.apply(EXPRS.withWeight(App.class, 10)) > 2 * apps.apply(EXPRS));
  }

  @Example
  void aComponentComesBeforeItsType() {
    Function<SyntaxArbitrary<Expr>, Set<Lit>> literals =
        terms -> Terms.subterms(Lit.class, Samples.of(terms, 50, 1)).collect(Collectors.toSet());
    SyntaxArbitrary<Expr> ones = EXPRS.withLeaf(Integer.class, Arbitraries.just(1));
    assertEquals(Set.of(new Lit(1)), literals.apply(ones));
    assertEquals(
        Set.of(new Lit(2)),
        literals.apply(ones.withComponent(Lit.class, "value", Arbitraries.just(2))));
    assertEquals(
        Set.of(new Lit(3)), literals.apply(ones.withLeaf(Lit.class, Arbitraries.just(new Lit(3)))));
  }

  @Syntax
  sealed interface Typed<A> {
    record Int(int value) implements Typed<Integer> {}

    record IsZero(Typed<Integer> number) implements Typed<Boolean> {}

    record If<B>(Typed<Boolean> test, Typed<B> yes, Typed<B> no) implements Typed<B> {}
  }

  private static Class<?> typeOf(Typed<?> term) {
    if (term instanceof Typed.If<?> choice) {
      assertEquals(Boolean.class, typeOf(choice.test()));
      assertEquals(typeOf(choice.yes()), typeOf(choice.no()));
      return typeOf(choice.yes());
    }
    if (term instanceof Typed.IsZero test) {
      assertEquals(Integer.class, typeOf(test.number()));
      return Boolean.class;
    }
    return Integer.class;
  }

  @Property(seed = "1", tries = 50)
  void typeArgumentsChooseCases(@ForAll Typed<Boolean> term) {
    assertEquals(Boolean.class, typeOf(term));
  }

  @Syntax
  sealed interface Nest<A> {
    record Flat<A>(A value) implements Nest<A> {}

    record Deeper<A>(Nest<Pair<A, A>> pairs) implements Nest<A> {}
  }

  @Property(seed = "1", tries = 20)
  void aTypeMayRecurAtLargerArguments(@ForAll Nest<Boolean> nest) {
    Nest<?> inner = nest;
    int depth = 0;
    for (; inner instanceof Nest.Deeper<?> deeper; depth++) {
      inner = deeper.pairs();
    }
    Object value = ((Nest.Flat<?>) inner).value();
    for (; depth > 0; depth--) {
      value = ((Pair<?, ?>) value).first();
    }
    assertEquals(Boolean.class, value.getClass());
  }

  /** Its only closed terms need a list of binders that is not empty. */
  @Syntax
  sealed interface Multi {
    @Variable
    record Ref(Name<Multi> name) implements Multi {}

    record Fn(Bind<List<Name<Multi>>, Multi> scope) implements Multi {}

    record Call(Multi function, List<Multi> arguments) implements Multi {}
  }

  @Property(seed = "1", tries = 100)
  void closedTermsAreFoundWhereBindersAreOptional(@ForAll @Closed Multi term) {
    assertEquals(Set.of(), Terms.freeNames(term));
  }

  @Syntax
  sealed interface Picky {
    record Digit(int value) implements Picky {
      public Digit {
        Preconditions.checkArgument(value >= 0 && value < 10);
      }
    }

    record Tuple(List<Picky> parts) implements Picky {
      public Tuple {
        Preconditions.checkArgument(parts.size() >= 2);
      }
    }
  }

  @Example
  void aRefusalIsRetried() {
    List<Picky> terms = Samples.of(SyntaxArbitraries.of(Picky.class), 100, 1);
    assertTrue(terms.stream().filter(term -> term instanceof Picky.Tuple).count() > 50);
    assertTrue(Terms.subterms(Picky.Digit.class, terms).distinct().count() > 5);
  }
}

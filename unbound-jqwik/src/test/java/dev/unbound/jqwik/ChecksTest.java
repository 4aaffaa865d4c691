package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Permutation;
import dev.unbound.SetBind;
import dev.unbound.Terms;
import dev.unbound.jqwik.Expr.Lam;
import dev.unbound.jqwik.Expr.Var;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.function.Executable;

/** What a failed check says, and the variants and permutations behind the checks. */
class ChecksTest {
  private static final Name<Expr> X = Name.of(Expr.class, "x");
  private static final Name<Expr> Y = Name.of(Expr.class, "y");
  private static final Name<Type> A = Name.of(Type.class, "a");

  private static String failure(Executable check) {
    return assertThrows(AssertionError.class, check).getMessage();
  }

  @Example
  void aFailureShowsTheTextsThatCollide() {
    Expr shadowing = new Lam(Bind.of(X, new Lam(Bind.of(X.fresh(), new Var(X)))));
    assertEquals(
        """
        Printing and parsing gave another term.
          term: Lam[scope=<x>Lam[scope=<x1>Var[name=x]]], with binder texts [x, x]
          printed: \\ x \\ x x
          parsed: Lam[scope=<x>Lam[scope=<x1>Var[name=x1]]]\
        """,
        failure(() -> Bug.PRINTER_IGNORES_SHADOWING.check(shadowing, true)));
  }

  @Example
  void aParserThatThrowsIsShownItsInput() {
    AssertionError e =
        assertThrows(
            AssertionError.class,
            () -> SyntaxChecks.<Expr>roundTrips(new Var(X), term -> "# x", Notation::parse));
    assertTrue(e.getMessage().contains("printed: # x"), e.getMessage());
    assertEquals(NumberFormatException.class, e.getCause().getClass());
  }

  @Example
  void aConstantNameIsNeitherOldNorRenamed() {
    Expr closed = new Expr.Lit(0);
    assertTrue(failure(() -> SyntaxChecks.addsNoFreeName(closed, e -> Y)).endsWith("added: [y]"));
    assertTrue(
        failure(() -> SyntaxChecks.commutesWithRenaming(closed, e -> Y))
            .contains("renamed before: y"));
  }

  @Property(seed = "1", tries = 20)
  void resultsNeedNotBeTerms(@ForAll Expr term) {
    for (Function<Expr, ?> function :
        List.<Function<Expr, ?>>of(Terms::freeNames, e -> Samples.nodes(e).size(), e -> null)) {
      SyntaxChecks.respectsAlphaEquivalence(term, function);
      SyntaxChecks.commutesWithRenaming(term, function);
      SyntaxChecks.addsNoFreeName(term, function);
    }
  }

  @Example
  void everyBinderOfEveryFormIsRespelled() {
    for (Zoo term : Samples.of(Zoo.terms().withTexts("old"), 100, 1)) {
      Zoo respelled = Respelling.apply(term, binder -> "new");
      assertEquals(term, respelled);
      // What is left of the old text in print can only be a free name.
      Zoo hidden = respelled;
      for (Name<?> name : Terms.freeNames(term)) {
        hidden = Terms.permute(Renamings.swap(name, Name.of(name.sort(), "free")), hidden);
      }
      assertFalse(Terms.show(hidden).contains("old"), Terms.show(hidden));
    }
  }

  @Example
  void variantsAreEqualAndSpelledInEveryWay() {
    Expr term = new Lam(Bind.of(X, new Var(Name.of(Expr.class, "free"))));
    List<Expr> variants = Samples.of(SyntaxArbitraries.alphaVariants(term), 100, 1);
    assertEquals(Set.of(term), Set.copyOf(variants));
    assertEquals(
        Set.of("free", "x", "y", "z", "a", "b", "c"), Set.copyOf(Respelling.binderTexts(variants)));
  }

  @Example
  void anAdapterThatCannotBeFoundIsNotPassedOver() {
    Block block = new Block(0, List.of());
    Exception e =
        assertThrows(IllegalArgumentException.class, () -> SyntaxArbitraries.alphaVariants(block));
    assertTrue(e.getMessage().contains("Adapter for " + Block.class.getName()), e.getMessage());
  }

  @Example
  void aVariantKeepsUnusedNames() {
    SetBind<Name<Expr>, Expr> term = SetBind.keepingUnused(List.of(X, Y), new Var(X));
    assertEquals(Set.of(term), Set.copyOf(Samples.of(SyntaxArbitraries.alphaVariants(term), 5, 1)));
  }

  @Example
  void permutationsAreAllThoseWithinSorts() {
    List<Name<?>> names = List.of(X, A, Y, X.fresh(), A.fresh());
    Arbitrary<Permutation> permutations = SyntaxArbitraries.permutations(names);
    assertEquals(3 * 2 * 2, Set.copyOf(Samples.of(permutations, 200, 1)).size());
    assertEquals(
        Permutation.identity(), Hunt.run(permutations, 1, p -> assertEquals(null, p)).shrunk());
    assertEquals(
        List.of(Permutation.identity()),
        Samples.of(SyntaxArbitraries.permutations(List.of()), 1, 1));
  }
}

package dev.unbound.jackson;

import static dev.unbound.jackson.Build.X;
import static dev.unbound.jackson.Build.Y;
import static dev.unbound.jackson.Build.Z;
import static dev.unbound.jackson.Build.app;
import static dev.unbound.jackson.Build.lam;
import static dev.unbound.jackson.Build.name;
import static dev.unbound.jackson.Build.names;
import static dev.unbound.jackson.Build.samples;
import static dev.unbound.jackson.Build.terms;
import static dev.unbound.jackson.Build.tuple;
import static dev.unbound.jackson.Build.uses;
import static dev.unbound.jackson.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.jackson.frozen.Lang;
import dev.unbound.jqwik.SyntaxArbitraries;
import dev.unbound.jqwik.SyntaxArbitrary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The digest against equality, on generated terms. The core's own test has its rules. */
class DigestTest {
  private static void assertAgrees(List<Lang> terms) {
    Map<String, Lang> byDigest = new HashMap<>();
    Map<Lang, String> byTerm = new HashMap<>();
    for (Lang term : terms) {
      String digest = Terms.digest(term);
      assertEquals(term, byDigest.computeIfAbsent(digest, key -> term));
      assertEquals(digest, byTerm.computeIfAbsent(term, key -> digest));
    }
    assertTrue(byTerm.size() > 50 && byTerm.size() < terms.size());
  }

  @Test
  void isTheSameJustForEqualTerms() {
    assertAgrees(samples(terms().withMaxSize(4), 2000, 10));
  }

  @Test
  void alsoWhereTheyDifferInNothingButScope() {
    Set<Class<?>> kept =
        Set.of(
            Lang.Var.class,
            Lang.App.class,
            Lang.Lam.class,
            Lang.Let.class,
            Lang.Scheme.class,
            Lang.Bag.class,
            Lang.Note.class);
    SyntaxArbitrary<Lang> terms = terms().withMaxSize(7).withFreeNames(List.of(X));
    for (Class<?> each : Classes.cases(Lang.class)) {
      terms = kept.contains(each) ? terms : terms.withWeight(each, 0);
    }
    assertAgrees(samples(terms, 3000, 11));
  }

  @Test
  void doesNotDependOnTextsOnSharingOrOnHowABinderCameAbout() {
    Name<Lang> hole = name("hole");
    Name<Lang> a = Name.fresh(Lang.class, "a");
    for (Lang term : samples(terms(), 200, 12)) {
      Lang variant = samples(SyntaxArbitraries.alphaVariants(term), 1, 13).get(0);
      assertEquals(
          Terms.digest(lam(Y, app(term, lam(X, variant)))),
          Terms.digest(lam(Y, app(term, lam(X, term)))));
      for (Lang beside : List.of(v(Z), uses(names(40)))) {
        UnaryOperator<Lang> around = t -> lam(a, app(t, lam(a, tuple(beside, v(a), t))));
        assertEquals(
            Terms.digest(lam(X, around.apply(variant))),
            Terms.digest(lam(X, Terms.subst(hole, term, around.apply(v(hole))))));
      }
    }
  }
}

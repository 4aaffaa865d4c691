package dev.unbound.jqwik.typed;

import static dev.unbound.jqwik.typed.Stlc.context;
import static dev.unbound.jqwik.typed.Stlc.isValue;
import static dev.unbound.jqwik.typed.Stlc.step;
import static dev.unbound.jqwik.typed.Stlc.typeOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Pair;
import dev.unbound.jqwik.SyntaxArbitraries;
import dev.unbound.jqwik.typed.Stlc.Term;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** The recipe in docs/testing.md. */
@PropertyDefaults(tries = 200)
class SoundnessTest {
  @Provide
  Arbitrary<Pair<Term, Stlc.Type>> typed() {
    return Stlc.RULES.termsWithGoals();
  }

  @Property(seed = "1")
  void aTypedTermStepsAndKeepsItsType(@ForAll("typed") Pair<Term, Stlc.Type> typed) {
    Term term = typed.first();
    assertEquals(Optional.of(typed.second()), typeOf(term, Map.of()));
    if (!isValue(term)) {
      Term next = step(term).orElseThrow();
      assertEquals(Optional.of(typed.second()), typeOf(next, Map.of()));
    }
  }

  @Provide
  Arbitrary<Term> accepted() {
    return SyntaxArbitraries.of(Term.class)
        .closed()
        .withMaxSize(9)
        .withScopedConstraint(
            Term.class, (term, patterns) -> typeOf(term, context(patterns)).isPresent());
  }

  @Property(generation = GenerationMode.EXHAUSTIVE)
  void noSmallAcceptedTermIsStuck(@ForAll("accepted") Term term) {
    assertTrue(isValue(term) || step(term).isPresent());
  }
}

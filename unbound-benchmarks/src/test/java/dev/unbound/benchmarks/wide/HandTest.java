package dev.unbound.benchmarks.wide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HandTest {
  private static final int SIZE = 5_000;

  private final Wide term = WideTerms.function(SIZE);
  private final Hand hand = WideTerms.byHand(term);

  @Test
  void theTermHasTheSizeAskedForAndEveryCase() {
    assertEquals(SIZE, Terms.subterms(Wide.class, term).count());
    assertEquals(30, Terms.subterms(Wide.class, term).map(Object::getClass).distinct().count());
  }

  @Test
  void agreesOnEquality() {
    Wide copy = WideTerms.function(SIZE);
    Wide other = Terms.swap(WideTerms.free(0), WideTerms.free(1), term);
    assertEquals(term, copy);
    assertEquals(hand, WideTerms.byHand(copy));
    assertNotEquals(term, other);
    assertNotEquals(hand, WideTerms.byHand(other));
  }

  @Test
  void agreesOnFreeNames() {
    Set<String> names = new LinkedHashSet<>();
    hand.addFree(names);
    assertEquals(Terms.freeNames(term).stream().map(Name::text).toList(), List.copyOf(names));
  }

  @Test
  void agreesOnSubstitution() {
    Wide value = new Wide.Not(new Wide.Var(WideTerms.free(1)));
    Hand result = hand.subst("v0", WideTerms.byHand(value));
    assertNotEquals(hand, result);
    assertEquals(WideTerms.byHand(Terms.subst(WideTerms.free(0), value, term)), result);
  }
}

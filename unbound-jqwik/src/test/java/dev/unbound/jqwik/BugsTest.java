package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BugsTest {
  @Property(seed = "1")
  void eachMistakeIsFoundAndShrunk(@ForAll Bug bug) {
    for (Hunt<Expr> hunt : bug.hunts()) {
      assertTrue(Samples.nodes(hunt.shrunk()).size() <= 10, hunt::toString);
      assertThrows(AssertionError.class, () -> bug.check(hunt.shrunk(), true));
      bug.check(hunt.shrunk(), false);
    }
  }

  @Property(seed = "1")
  void eachMendedFunctionPasses(@ForAll Bug bug) {
    Samples.of(bug.terms(), 40, 1).forEach(term -> bug.check(term, false));
  }
}

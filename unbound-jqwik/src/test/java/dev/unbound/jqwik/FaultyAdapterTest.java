package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.jqwik.Block.Fault;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Example;

/** Each law of the contract can fail, and each fault of an adapter fails some law. */
class FaultyAdapterTest {
  private static final Map<String, BiConsumer<SyntaxContract<Zoo>, Specimen>> LAWS =
      Map.of(
          "free", SyntaxContract::findsEveryFreeName,
          "binders", SyntaxContract::ignoresWhatBindersAreCalled,
          "equals", SyntaxContract::agreesWithEquals,
          "opens", SyntaxContract::opensAsItWasBound,
          "renames", SyntaxContract::renamesEveryOccurrence,
          "substitutes", SyntaxContract::substitutesEveryVariable);

  private static SyntaxArbitrary<Zoo> terms(Fault fault) {
    return Zoo.terms()
        .withMaxSize(10)
        .withWeight(Zoo.class, 0)
        .withWeight(Zoo.Var.class, 1)
        .withWeight(Zoo.Constant.class, 1)
        .withWeight(Zoo.Fun.class, 1)
        .withWeight(Zoo.ValueVar.class, 1)
        .withWeight(Zoo.Blocked.class, 2)
        .withContainer(
            Block.class,
            Zoo.class,
            Arbitraries.integers().between(0, 3),
            (label, children) -> new Block(fault, label, children));
  }

  private static Set<String> brokenBy(Fault fault) {
    SyntaxContract<Zoo> contract = () -> terms(fault);
    Set<String> broken = new HashSet<>();
    for (Specimen specimen : Samples.of(contract.specimens(), 100, 1)) {
      LAWS.forEach(
          (name, law) -> {
            try {
              law.accept(contract, specimen);
            } catch (AssertionError e) {
              broken.add(name);
            }
          });
    }
    return broken;
  }

  @Example
  void aRightAdapterBreaksNoLaw() {
    assertEquals(Set.of(), brokenBy(Fault.NONE));
  }

  @Example
  void aHiddenChildIsFound() {
    assertEquals(Set.of("free", "equals", "renames", "substitutes"), brokenBy(Fault.HIDES_A_CHILD));
  }

  @Example
  void aHiddenLabelIsFound() {
    assertEquals(Set.of("equals"), brokenBy(Fault.HIDES_THE_LABEL));
  }

  @Example
  void aWrongRebuildIsFound() {
    assertTrue(brokenBy(Fault.REVERSES_CHILDREN).containsAll(Set.of("renames", "substitutes")));
    assertTrue(brokenBy(Fault.LOSES_THE_LABEL).containsAll(Set.of("opens", "renames")));
  }

  @Example
  void aWrongHashIsFound() {
    assertEquals(Set.of("binders"), brokenBy(Fault.HASHES_BY_IDENTITY));
  }

  @Example
  void aRebuildThatChangesNothingIsReported() {
    Exception e =
        assertThrows(IllegalStateException.class, () -> brokenBy(Fault.KEEPS_OLD_CHILDREN));
    assertTrue(e.getMessage().contains("escaped its binder"), e.getMessage());
  }
}

package dev.unbound.jqwik.typed;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Terms;
import dev.unbound.jqwik.Samples;
import dev.unbound.jqwik.SyntaxArbitraries;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Shrinkable;

class CheckerAsConstraintTest {
  @Property
  void aScopedOneGivesTypedTermsThatShrinkToTypedTerms(@ForAll Language language) {
    for (Shrinkable<?> term : Samples.shrinkables(language.checked().withMaxSize(14), 20, 1)) {
      assertNotNull(Checker.EMPTY.typeOf(Indexed.from(term.value())));
      term.shrink().forEach(s -> assertNotNull(Checker.EMPTY.typeOf(Indexed.from(s.value()))));
    }
  }

  @Example
  void itsApplicationsUseOuterVariables() {
    List<?> terms = Samples.of(Language.STLC.checked(), 200, 1);
    long open =
        Terms.subterms(Stlc.App.class, terms).filter(a -> !Terms.freeNames(a).isEmpty()).count();
    assertTrue(open > 20, open + " applications");
  }

  @Example
  void aPlainOneIsToldWhyItFails() {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () ->
                    Samples.of(
                        SyntaxArbitraries.of(Stlc.Term.class)
                            .closed()
                            .withConstraint(
                                Stlc.Term.class, term -> Stlc.typeOf(term, Map.of()).isPresent()),
                        1000,
                        1))
            .getMessage();
    assertTrue(message.contains("look free") && message.contains("withScopedConstraint"), message);
    assertTrue(!message.contains("withLeaf"), message);
  }
}

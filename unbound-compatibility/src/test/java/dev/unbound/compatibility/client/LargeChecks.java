package dev.unbound.compatibility.client;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated code finds these hierarchies' cases by tag. Their source is written at test time. */
class LargeChecks {
  @ParameterizedTest
  @ValueSource(strings = {"Tagged", "Chunked"})
  void everyCaseBindsAndIsSubstitutedIn(String hierarchy) throws Exception {
    Class<?> sort = Class.forName(LargeChecks.class.getPackageName() + "." + hierarchy);
    Name<?> x = Name.of(sort, "x");
    Name<?> y = Name.of(sort, "y");
    Name<?> z = Name.of(sort, "z");
    Object term = chain(sort, x, y);
    assertEquals(Set.of(y), Terms.freeNames(term));
    assertTrue(Terms.alphaEquals(chain(sort, z, y), term));
    assertFalse(Terms.alphaEquals(chain(sort, x, z), term));
    Object substituted = Terms.substAll(Map.of(y, variable(sort, x)), term);
    assertTrue(Terms.alphaEquals(chain(sort, z, x), substituted));
  }

  /** Every case once, each binding one name over the rest of the chain. */
  private static Object chain(Class<?> sort, Name<?> bound, Name<?> free) throws Exception {
    Object term = variable(sort, bound);
    for (Class<?> type : sort.getPermittedSubclasses()) {
      if (type.getSimpleName().startsWith("Case")) {
        term =
            type.getConstructor(Bind.class, sort)
                .newInstance(Bind.of(bound, term), variable(sort, free));
      }
    }
    return term;
  }

  private static Object variable(Class<?> sort, Name<?> name) throws Exception {
    return Class.forName(sort.getName() + "$Var").getConstructor(Name.class).newInstance(name);
  }
}

package dev.unbound.compatibility.client;

import static dev.unbound.compatibility.client.Notation.A;
import static dev.unbound.compatibility.client.Notation.ONE;
import static dev.unbound.compatibility.client.Notation.X;
import static dev.unbound.compatibility.client.Notation.use;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.compatibility.library.Type;
import dev.unbound.jqwik.Closed;
import dev.unbound.jqwik.SyntaxArbitraries;
import dev.unbound.jqwik.SyntaxArbitrary;
import dev.unbound.jqwik.SyntaxChecks;
import dev.unbound.jqwik.SyntaxContract;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** Uses the jqwik kit: its laws, its checks, and the generators that jqwik finds by itself. */
@PropertyDefaults(tries = 20)
@AddLifecycleHook(value = KitChecks.Seeded.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
class KitChecks implements SyntaxContract<Expr> {
  @Syntax
  sealed interface Agent {
    record Stop() implements Agent {}

    record Send(Name<Agent> channel, Agent next) implements Agent {}

    record Restrict(Bind<Name<Agent>, Agent> scope) implements Agent {}
  }

  static final class Seeded implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor executor) {
      context.attributes().setSeed("7");
      return executor.execute();
    }
  }

  @Override
  @Provide
  public SyntaxArbitrary<Expr> terms() {
    return SyntaxArbitraries.of(Expr.class)
        .withContainer(PVector.class, TreePVector::from)
        .withComponent(Expr.Adapted.class, "own", Arbitraries.just(new Labelled<>("l", ONE)))
        .withComponent(Expr.Noted.class, "origin", Arbitraries.just("parser"))
        .withLeaf(int.class, Arbitraries.integers().between(0, 9))
        .withFreeNames(List.of(X, A))
        .withTexts("x", "y")
        .withWeight(Expr.Guava.class, 0)
        .withMaxSize(25);
  }

  @Property
  void aPassTreatsNamesProperly(@ForAll("terms") Expr term) {
    assertTrue(Set.<Name<?>>of(X, A).containsAll(Terms.freeNames(term)));
    SyntaxChecks.respectsAlphaEquivalence(term, KitChecks::eraseTypes);
    SyntaxChecks.commutesWithRenaming(term, KitChecks::eraseTypes);
    SyntaxChecks.addsNoFreeName(term, KitChecks::eraseTypes);
  }

  @Property
  void closedTermsAreProvided(@ForAll @Closed Agent agent) {
    assertEquals(Set.of(), Terms.freeNames(agent));
    assertEquals(agent, SyntaxArbitraries.alphaVariants(agent).sample());
  }

  @Example
  void aWrongFunctionIsCaught() {
    assertThrows(AssertionError.class, () -> SyntaxChecks.addsNoFreeName(ONE, e -> use(X)));
    assertThrows(
        AssertionError.class, () -> SyntaxChecks.roundTrips(ONE, Terms::show, s -> use(X)));
  }

  private static Expr eraseTypes(Expr term) {
    return Terms.rewrite(Type.class, type -> Type.Base.INT, term);
  }
}

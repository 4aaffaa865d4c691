package dev.unbound.jqwik;

import dev.unbound.Bind;
import dev.unbound.Terms;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * The library's laws, as properties to run on your own syntax. This is how to test an {@link
 * dev.unbound.Adapter}: implement this interface in a test class, for a type that uses the adapted
 * class.
 *
 * <pre>{@code
 * class ExprContractTest implements SyntaxContract<Expr> {
 *   public SyntaxArbitrary<Expr> terms() {
 *     return SyntaxArbitraries.of(Expr.class).withContainer(PVector.class, TreePVector::from);
 *   }
 * }
 * }</pre>
 *
 * <p>The generator knows where it put each name, so each law compares the library's answer with one
 * that no adapter had a part in. A law throws {@link AssertionError} if they differ, and passes on
 * any exception from an adapter. A try takes time at most quadratic in the term. To fix a law's
 * seed or tries, override it with your own {@code @Property} and call the default.
 *
 * @param <T> the type of the terms
 */
public interface SyntaxContract<T> {
  /** The terms to try. Called once for each law. */
  SyntaxArbitrary<T> terms();

  /** The provider for the laws, at the cost and with the errors of {@link #terms}. */
  @Provide
  default Arbitrary<Specimen> specimens() {
    return new Specimens(terms());
  }

  /** The free names are exactly those that were generated outside their binders. */
  @Property
  default void findsEveryFreeName(@ForAll("specimens") Specimen term) {
    new Laws(term.sample).freeNames();
  }

  /** The same term with other binders is equal, hashes alike and compares as equal. */
  @Property
  default void ignoresWhatBindersAreCalled(@ForAll("specimens") Specimen term) {
    new Laws(term.sample).variants();
  }

  /**
   * Each part's own {@code equals} agrees with {@link Terms#alphaEquals} on values that are nearly
   * the same: reversed, shorter, or with another leaf or label.
   */
  @Property
  default void agreesWithEquals(@ForAll("specimens") Specimen term) {
    new Laws(term.sample).neighbours();
  }

  /** Opening a {@link Bind} with the names that it was made with gives back its two halves. */
  @Property
  default void opensAsItWasBound(@ForAll("specimens") Specimen term) {
    new Laws(term.sample).opening();
  }

  /** Renaming a free name changes each of its occurrences, and nothing else. */
  @Property
  default void renamesEveryOccurrence(@ForAll("specimens") Specimen term) {
    new Laws(term.sample).renaming();
  }

  /** Substitution and instantiation replace each of a name's variables, and nothing else. */
  @Property
  default void substitutesEveryVariable(@ForAll("specimens") Specimen term) {
    new Laws(term.sample).substitution();
  }
}

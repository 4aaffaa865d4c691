package dev.unbound.jqwik.spi;

import dev.unbound.Terms;
import dev.unbound.jqwik.Closed;
import dev.unbound.jqwik.SyntaxArbitrary;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.configurators.ArbitraryConfigurator;
import net.jqwik.api.providers.TypeUsage;

/** Applies {@link Closed}, wherever the parameter's arbitrary came from. Not public API. */
public final class ClosedConfigurator implements ArbitraryConfigurator {
  /** For the service loader. */
  public ClosedConfigurator() {}

  @Override
  public <T> Arbitrary<T> configure(Arbitrary<T> arbitrary, TypeUsage type) {
    if (!type.isAnnotated(Closed.class)) {
      return arbitrary;
    }
    return arbitrary instanceof SyntaxArbitrary<T> terms
        ? terms.closed()
        : arbitrary.filter(term -> term == null || Terms.freeNames(term).isEmpty());
  }

  /** Early, before another configurator wraps the arbitrary and leaves only filtering. */
  @Override
  public int order() {
    return 0;
  }
}

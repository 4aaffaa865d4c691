/** Property tests for syntax with binders. Start at {@link dev.unbound.jqwik}. */
module dev.unbound.jqwik {
  requires com.google.common;
  requires transitive dev.unbound;
  requires transitive net.jqwik.api;
  // jqwik's classes carry these annotations, and javac warns if it cannot read them.
  requires static org.apiguardian.api;

  exports dev.unbound.jqwik;

  uses net.jqwik.api.providers.ArbitraryProvider;

  provides net.jqwik.api.providers.ArbitraryProvider with
      dev.unbound.jqwik.spi.SyntaxProvider,
      dev.unbound.jqwik.spi.FunctionalSyntaxProvider;
  provides net.jqwik.api.configurators.ArbitraryConfigurator with
      dev.unbound.jqwik.spi.ClosedConfigurator;
}

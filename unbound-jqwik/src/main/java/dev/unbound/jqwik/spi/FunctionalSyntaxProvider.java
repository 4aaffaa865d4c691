package dev.unbound.jqwik.spi;

import com.google.common.base.Suppliers;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/**
 * Serves syntax that has one abstract method, which jqwik takes for a function. Not public API.
 *
 * <p>jqwik's provider of functions has the priority of {@link SyntaxProvider}, and the next one up
 * is the default. So this has the default, and stands back for a provider of the user's own.
 */
public final class FunctionalSyntaxProvider implements ArbitraryProvider {
  private final SyntaxProvider syntax = new SyntaxProvider();
  private final Supplier<List<ArbitraryProvider>> rivals =
      Suppliers.memoize(
          () ->
              ServiceLoader.load(ArbitraryProvider.class).stream()
                  .filter(provider -> provider.type() != FunctionalSyntaxProvider.class)
                  .map(ServiceLoader.Provider::get)
                  .filter(provider -> provider.priority() == priority())
                  .toList());

  /** For the service loader. */
  public FunctionalSyntaxProvider() {}

  @Override
  public boolean canProvideFor(TypeUsage type) {
    return syntax.canProvideFor(type)
        && isFunctional(SyntaxProvider.resolved(type).getRawType())
        && rivals.get().stream().noneMatch(rival -> rival.canProvideFor(type));
  }

  private static boolean isFunctional(Class<?> type) {
    return type.isInterface()
        && Stream.of(type.getMethods()).filter(m -> Modifier.isAbstract(m.getModifiers())).count()
            == 1;
  }

  @Override
  public Set<Arbitrary<?>> provideFor(TypeUsage type, SubtypeProvider subtypes) {
    return syntax.provideFor(type, subtypes);
  }
}

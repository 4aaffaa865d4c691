package dev.unbound.jqwik.spi;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.SetBind;
import dev.unbound.Syntax;
import dev.unbound.TRec;
import dev.unbound.jqwik.SyntaxArbitraries;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/** Serves {@code @ForAll} parameters that are syntax, binders or names. Not public API. */
public final class SyntaxProvider implements ArbitraryProvider {
  private static final Set<Class<?>> CORE =
      Set.of(Bind.class, SetBind.class, TRec.class, Name.class);

  /** For the service loader. */
  public SyntaxProvider() {}

  @Override
  public boolean canProvideFor(TypeUsage type) {
    Class<?> raw = resolved(type).getRawType();
    return !raw.isEnum() && (CORE.contains(raw) || isSyntax(raw));
  }

  /** A wildcard or a type variable stands for its bound, as it does for jqwik's own providers. */
  static TypeUsage resolved(TypeUsage type) {
    List<TypeUsage> bounds = type.getUpperBounds();
    return type.isTypeVariableOrWildcard() && bounds.size() == 1 ? resolved(bounds.get(0)) : type;
  }

  private static boolean isSyntax(Class<?> type) {
    return (type.isRecord() || type.isSealed())
        && (type.isAnnotationPresent(Syntax.class)
            || Stream.of(type.getInterfaces()).anyMatch(SyntaxProvider::isSyntax));
  }

  @Override
  public Set<Arbitrary<?>> provideFor(TypeUsage declared, SubtypeProvider subtypes) {
    TypeUsage type = resolved(declared);
    return Set.of(
        type.getRawType() == Name.class
            ? SyntaxArbitraries.names(type.getTypeArgument(0).getRawType())
            : SyntaxArbitraries.of(type));
  }

  /** Below the default of zero, so that a provider of the user's own replaces this one. */
  @Override
  public int priority() {
    return -1;
  }
}

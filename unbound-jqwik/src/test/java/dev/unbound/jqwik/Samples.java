package dev.unbound.jqwik;

import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;

/** Seeded samples, outside a property. */
public final class Samples {
  private Samples() {}

  public static <T> List<Shrinkable<T>> shrinkables(Arbitrary<T> arbitrary, int count, long seed) {
    return arbitrary.generator(1000).stream(new Random(seed)).limit(count).toList();
  }

  public static <T> List<T> of(Arbitrary<T> arbitrary, int count, long seed) {
    return shrinkables(arbitrary, count, seed).stream().map(Shrinkable::value).toList();
  }

  /** Every node of a term of the two-sorted language. */
  static List<Object> nodes(Object term) {
    return Stream.of(Expr.class, Type.class, Expr.Def.class, Expr.Pat.class)
        .<Object>flatMap(type -> Terms.subterms(type, term))
        .toList();
  }

  /** The names of a term's variables. Those that are bound are fresh. */
  static List<Name<?>> variables(Object term) {
    return Stream.<Name<?>>concat(
            Terms.subterms(Expr.Var.class, term).map(Expr.Var::name),
            Terms.subterms(Type.TVar.class, term).map(Type.TVar::name))
        .toList();
  }
}

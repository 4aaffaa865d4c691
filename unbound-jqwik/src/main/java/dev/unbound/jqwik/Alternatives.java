package dev.unbound.jqwik;

import com.google.common.collect.Collections2;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.ImmutableMultiset;
import dev.unbound.Name;
import dev.unbound.jqwik.Form.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes the alternatives of an {@code Alt}, which are drafted apart, bind the same names. */
final class Alternatives {
  private Alternatives() {}

  static boolean agree(Draft one, Draft other) {
    return Set.copyOf(one.binders()).equals(Set.copyOf(other.binders()));
  }

  /** Whether a pattern has as many binders of each sort as there are names. */
  static boolean canBind(Draft pattern, List<Name<?>> names) {
    return sorts(pattern.binders()).equals(sorts(names));
  }

  private static ImmutableMultiset<Class<?>> sorts(List<Name<?>> names) {
    return names.stream().map(Name::sort).collect(ImmutableMultiset.toImmutableMultiset());
  }

  /** A pattern that can bind the names, with each binder the first unused one of its sort. */
  static Draft binding(Draft pattern, List<Name<?>> names) {
    List<Name<?>> old = pattern.binders();
    List<Name<?>> unused = new ArrayList<>(names);
    List<Name<?>> taken = new ArrayList<>();
    for (Name<?> binder : old) {
      Name<?> name =
          unused.stream().filter(n -> n.sort() == binder.sort()).findFirst().orElseThrow();
      unused.remove(name);
      taken.add(name);
    }
    return rename(pattern, old, taken);
  }

  /** The pattern with the names for its binders, in each order that keeps their sorts. */
  static Iterable<Draft> everyBinding(Draft pattern, List<Name<?>> names) {
    if (!canBind(pattern, names)) {
      return List.of();
    }
    List<Name<?>> old = pattern.binders();
    return FluentIterable.from(Collections2.permutations(names))
        .filter(
            order ->
                IntStream.range(0, old.size())
                    .allMatch(i -> order.get(i).sort() == old.get(i).sort()))
        .transform(order -> rename(pattern, old, order));
  }

  /** The pattern's terms are still holes, so it has no use of a binder to rename. */
  private static Draft rename(Draft pattern, List<Name<?>> from, List<Name<?>> to) {
    return pattern.replacing(
        part ->
            part.form.kind == Kind.BINDER
                ? Draft.name(part.form, to.get(from.indexOf(part.name())))
                : part);
  }
}

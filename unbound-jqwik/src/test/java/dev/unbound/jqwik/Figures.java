package dev.unbound.jqwik;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What 1,000 closed terms of the two-sorted language are like. */
record Figures(Set<Class<?>> cases, int distinct, int usingABoundVariable, double meanNodes) {
  static List<Expr> sample(long seed) {
    return Samples.of(SyntaxArbitraries.of(Expr.class).closed(), 1000, seed);
  }

  static Figures of(List<Expr> terms) {
    List<Object> nodes = terms.stream().flatMap(term -> Samples.nodes(term).stream()).toList();
    return new Figures(
        nodes.stream().map(Object::getClass).collect(Collectors.toSet()),
        Set.copyOf(terms).size(),
        (int) terms.stream().filter(term -> !Samples.variables(term).isEmpty()).count(),
        (double) nodes.size() / terms.size());
  }
}

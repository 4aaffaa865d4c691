package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** What the user has set on {@link Rules}. */
record Calculus<G, T>(
    Class<G> goal, Class<T> term, SyntaxArbitrary<G> goals, List<Rule<G, T>> rules, int maxSize) {
  /** The body is for the goals of class {@code when} alone. */
  record Rule<G, T>(int index, int weight, Class<?> when, BiFunction<Rules.Step<G, T>, G, T> body) {
    @Override
    public String toString() {
      return "rule " + (index + 1) + " (for " + when.getSimpleName() + ")";
    }
  }

  Calculus<G, T> with(Rule<G, T> rule) {
    return new Calculus<>(
        goal, term, goals, Stream.concat(rules.stream(), Stream.of(rule)).toList(), maxSize);
  }

  Calculus<G, T> withMaxSize(int size) {
    return new Calculus<>(goal, term, goals, rules, size);
  }

  /** A name that a rule wrote itself, such as a global's, may be free; one that it took may not. */
  void checkScope(Derivation<G, T> whole) {
    T made = requireNonNull(whole.term);
    Set<Name<?>> free = Reflection.isSyntax(term) ? Terms.freeNames(made) : Set.of();
    for (Name<?> name : free) {
      for (Derivation<G, T> part : whole.all()) {
        if (part.introduces(name)) {
          throw new IllegalStateException(
              "The name %s from %s is free in %s. The rule must bind it around each premise that has it in scope."
                  .formatted(name, part.rule, Terms.show(made)));
        }
      }
    }
  }

  List<Rule<G, T>> rulesFor(G wanted) {
    return rules.stream().filter(rule -> rule.weight > 0 && rule.when.isInstance(wanted)).toList();
  }
}

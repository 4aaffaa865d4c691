package dev.unbound.jqwik;

import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.jqwik.Calculus.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One use of a rule: what it was given, each choice that it made, and those below it. This is what
 * shrinking edits. An edited one is only a plan, which {@link Replay} makes a derivation again.
 *
 * <p>Derivations are compared by identity.
 */
final class Derivation<G, T> {
  /** A premise, and the names that it had in scope beyond the rule's own. */
  record Premise<G, T>(List<Pair<Name<?>, G>> assumptions, Derivation<G, T> derivation) {}

  /** The answers to each kind of request, in order. */
  record Choices<G>(List<Name<?>> fresh, List<Name<?>> used, List<G> goals, List<Drawn> drawn) {
    static <G> Choices<G> none() {
      return new Choices<>(
          new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    Choices<G> withGoals(List<G> others) {
      return new Choices<>(fresh, used, others, drawn);
    }

    Choices<G> withDrawn(List<Drawn> others) {
      return new Choices<>(fresh, used, goals, others);
    }
  }

  final Rule<G, T> rule;
  final G goal;
  final Context<G> context;
  final Choices<G> choices;
  final List<Premise<G, T>> premises;

  /** Null in a plan. */
  final @Nullable T term;

  /** The uses of rules here. */
  final int size;

  Derivation(
      Rule<G, T> rule,
      G goal,
      Context<G> context,
      Choices<G> choices,
      List<Premise<G, T>> premises,
      @Nullable T term) {
    this.rule = rule;
    this.goal = goal;
    this.context = context;
    this.choices = choices;
    this.premises = premises;
    this.term = term;
    int sum = 1;
    for (Premise<G, T> premise : premises) {
      sum += premise.derivation.size;
    }
    this.size = sum;
  }

  /** Whether this use of a rule made the name, or put it in scope. */
  boolean introduces(Name<?> name) {
    return choices.fresh.contains(name)
        || premises.stream()
            .flatMap(p -> p.assumptions.stream())
            .anyMatch(a -> a.first().equals(name));
  }

  Derivation<G, T> with(Choices<G> others) {
    return new Derivation<>(rule, goal, context, others, premises, null);
  }

  /** A plan to use another rule here, which leaves every choice open. */
  Derivation<G, T> byRule(Rule<G, T> other) {
    return new Derivation<>(other, goal, context, Choices.none(), List.of(), null);
  }

  Derivation<G, T> withPremises(List<Premise<G, T>> others) {
    return new Derivation<>(rule, goal, context, choices, others, null);
  }

  Derivation<G, T> replacing(Derivation<G, T> old, Derivation<G, T> replacement) {
    return this == old ? replacement : mapPremises(below -> below.replacing(old, replacement));
  }

  /** With the edit applied to every goal that was chosen. */
  Derivation<G, T> choosing(UnaryOperator<G> edit) {
    return mapPremises(below -> below.choosing(edit))
        .with(choices.withGoals(choices.goals.stream().map(edit).toList()));
  }

  private Derivation<G, T> mapPremises(UnaryOperator<Derivation<G, T>> edit) {
    return withPremises(
        premises.stream()
            .map(p -> new Premise<>(p.assumptions, edit.apply(p.derivation)))
            .toList());
  }

  /** This derivation and all below it, level by level. */
  List<Derivation<G, T>> all() {
    List<Derivation<G, T>> found = new ArrayList<>(List.of(this));
    for (int next = 0; next < found.size(); next++) {
      found.get(next).premises.forEach(premise -> found.add(premise.derivation));
    }
    return found;
  }
}

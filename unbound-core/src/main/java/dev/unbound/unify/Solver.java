package dev.unbound.unify;

import dev.unbound.Aligned;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One call of {@link Unifier#unify}. */
final class Solver<S> {
  private final Agenda<S> agenda;
  private Solutions<S> solutions;

  /** Whether the caller's binders might be free in earlier solutions. */
  private final boolean givenBinders;

  private Outcome.@Nullable Failed<S> failure;

  /** A node that is not a solved unknown, and the unknown that it is, if any. */
  private record Head<S>(S node, @Nullable Unknown<S> unknown) {}

  Solver(Solutions<S> solutions, Aligned<S> equation) {
    this.agenda = new Agenda<>(solutions.nodes, equation);
    this.solutions = solutions;
    this.givenBinders = !equation.binders().isEmpty();
  }

  /** Null unless there is no solution. */
  Outcome.@Nullable Failed<S> run() {
    for (Goal<S> goal = agenda.next(); goal != null && failure == null; goal = agenda.next()) {
      if (goal.left != goal.right) {
        step(goal, head(goal.left), head(goal.right));
      }
    }
    return failure;
  }

  Solutions<S> solutions() {
    return solutions;
  }

  List<Aligned<S>> undecided() {
    return agenda.waiting().isEmpty()
        ? List.of()
        : agenda.waiting().stream()
            .map(goal -> new Aligned<>(goal.binders(), goal.left, goal.right))
            .toList();
  }

  private Head<S> head(S term) {
    S node = term;
    while (true) {
      Unknown<S> unknown = agenda.unknown(node);
      S next = unknown == null ? null : solutions.expand(unknown);
      if (next == null) {
        return new Head<>(node, unknown);
      }
      node = next;
    }
  }

  private void step(Goal<S> goal, Head<S> left, Head<S> right) {
    Unknown<S> first = left.unknown;
    Unknown<S> second = right.unknown;
    if (left.node == right.node) {
      return;
    }
    if (first == null && second == null) {
      if (goal.differing != null || agenda.isNew(left.node, right.node)) {
        decompose(goal, left.node, right.node);
      }
      return;
    }
    boolean decided;
    if (first != null && second != null && first.name().equals(second.name())) {
      Nodes.checkArity(first.name(), first.arguments().size(), second.arguments().size());
      decided = Terms.alphaEquals(left.node, right.node) || areEqual(left.node, right.node);
    } else if (first != null
        && second != null
        && solutions.rank(first.name()) > solutions.rank(second.name())) {
      // The lower rank goes first, so that chains of unknowns stay short.
      decided = solve(goal, right, left) || solve(goal, left, right);
    } else {
      decided = solve(goal, left, right) || solve(goal, right, left);
    }
    if (!decided) {
      postpone(new Goal<>(goal, left.node, right.node, null), List.of(left.node, right.node));
    }
  }

  private boolean areEqual(Object left, Object right) {
    return Terms.alphaEquals(solutions.apply(left), solutions.apply(right));
  }

  private void postpone(Goal<S> goal, Object watched) {
    agenda.postpone(goal, solutions.unsolvedBehind(agenda.mentions(watched).names));
  }

  private void decompose(Goal<S> goal, S first, S second) {
    S left = first;
    S right = second;
    List<Aligned<Object>> unordered = new ArrayList<>();
    List<Aligned<S>> pairs = agenda.align(left, right, unordered);
    if (pairs != null && !unordered.isEmpty()) {
      // With the solutions in them, sets may be equal, and the keys of maps may pair.
      left = solutions.apply(left);
      right = solutions.apply(right);
      unordered.clear();
      pairs = agenda.align(left, right, unordered);
    }
    if (pairs == null
        || (!unordered.isEmpty() && !unordered.stream().allMatch(agenda::couldChange))) {
      fail(Reason.CLASH, goal);
      return;
    }
    if (goal.differing == null || unordered.size() < goal.differing) {
      agenda.push(pairs, goal);
    }
    if (!unordered.isEmpty()) {
      postpone(
          new Goal<>(goal, left, right, unordered.size()),
          unordered.stream().map(pair -> List.of(pair.left(), pair.right())).toList());
    }
  }

  /** Solves one side for the other. False if that decides nothing. */
  private boolean solve(Goal<S> goal, Head<S> side, Head<S> other) {
    Unknown<S> unknown = side.unknown;
    List<Name<?>> parameters = unknown == null ? null : parameters(unknown);
    if (unknown == null || parameters == null) {
      return false;
    }
    S term = other.node;
    Mentions<S> mentions = agenda.mentions(term, Mentions.Which.AT_LEAST_ALL);
    // Solutions are put in only where they could change the answer.
    if (givenBinders
        || !parameters.isEmpty()
        || solutions.leadTo(mentions.names, unknown.name())
        || !agenda.escaping(goal, term, parameters).isEmpty()) {
      term = solutions.apply(term);
      mentions = agenda.mentions(term);
      boolean cyclic = mentions.names.contains(unknown.name());
      List<Name<?>> escaping = agenda.escaping(goal, term, parameters);
      if (cyclic && agenda.mentions(term, Mentions.Which.RIGID).names.contains(unknown.name())) {
        fail(Reason.CYCLE, goal);
      } else if (!escaping.isEmpty() && isRigid(escaping, term)) {
        fail(Reason.ESCAPE, goal);
      }
      if (cyclic || !escaping.isEmpty()) {
        return failure != null;
      }
    }
    Name<?> root = other.unknown == null ? null : other.unknown.name();
    solutions = solutions.with(unknown.name(), Solution.of(parameters, term), mentions, root);
    agenda.solved(unknown.name());
    return true;
  }

  private @Nullable List<Name<?>> parameters(Unknown<S> unknown) {
    return unknown.arguments().isEmpty()
        ? List.of()
        : Nodes.parameters(
            unknown.arguments().stream().map(argument -> head(argument).node).toList(),
            argument -> agenda.unknown(argument) != null);
  }

  /** Whether one of some names is used outside every unknown. */
  private boolean isRigid(List<Name<?>> names, S term) {
    Set<Name<?>> free = Terms.freeNames(term);
    Set<Name<?>> sought = Set.copyOf(names);
    Filler.Rule<S> hide =
        new Filler.Rule<>() {
          @Override
          public @Nullable List<S> needs(S node, Unknown<S> unknown) {
            boolean real = !agenda.isBound(unknown.name()) && Mentions.isFree(unknown, node, free);
            return real ? List.of() : null;
          }

          /** Inside an unknown, they get other names. */
          @Override
          public S replace(S node, Unknown<S> unknown, List<S> needed) {
            List<Name<?>> inside = Terms.freeNames(node).stream().filter(sought::contains).toList();
            return inside.isEmpty() ? node : Bind.of(inside, node).unbind().body();
          }
        };
    return !Collections.disjoint(
        Terms.freeNames(new Filler<>(solutions.nodes, hide).fill(term)), sought);
  }

  private void fail(Reason reason, Goal<S> goal) {
    failure =
        new Outcome.Failed<>(
            reason,
            new Aligned<>(goal.binders(), solutions.apply(goal.left), solutions.apply(goal.right)));
  }
}

package dev.unbound.unify;

import dev.unbound.Aligned;
import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One call of {@link Unifier#match}. The left of each goal is a part of the pattern. */
final class Matching<S> {
  private final Aligned<S> equation;
  private final Agenda<S> agenda;
  private final Map<Name<?>, Solution<S>> found = new HashMap<>();
  private final Match<S> match;

  Matching(Nodes<S> nodes, Aligned<S> equation) {
    this.equation = equation;
    this.agenda = new Agenda<>(nodes, equation);
    this.match = new Match<>(nodes, found);
  }

  Optional<Match<S>> run() {
    for (Goal<S> goal = agenda.next(); goal != null; goal = agenda.next()) {
      Unknown<S> unknown = agenda.unknown(goal.left);
      if (!(unknown == null ? decompose(goal) : solve(goal, unknown))) {
        return Optional.empty();
      }
    }
    // Sets that were equal as they stood may hold unknowns that have been found since.
    if (holds(equation.left(), equation.right())) {
      return Optional.of(match);
    }
    for (Goal<S> goal : agenda.waiting()) {
      if (!mayHold(goal)) {
        return Optional.empty();
      }
    }
    Mentions<S> all = agenda.mentions(equation.left());
    for (Name<?> name : all.names) {
      if (!found.containsKey(name) && all.anyMatters(name::equals)) {
        throw new IllegalArgumentException(
            "Cannot match without guessing what %s is. An unknown is found only where its arguments are distinct variables, outside any set, map key or SetBind."
                .formatted(name));
      }
    }
    return Optional.empty();
  }

  private boolean holds(Object pattern, Object term) {
    return Terms.alphaEquals(match.apply(pattern), term);
  }

  private boolean isOpen(Object pattern) {
    return agenda.mentions(pattern).anyMatters(name -> !found.containsKey(name));
  }

  /** False if a goal that was set aside fails whatever the unknowns that are left stand for. */
  private boolean mayHold(Goal<S> goal) {
    return isOpen(goal.left) || holds(goal.left, goal.right);
  }

  private boolean decompose(Goal<S> goal) {
    if (!agenda.isNew(goal.left, goal.right)) {
      return true;
    }
    List<Aligned<Object>> unordered = new ArrayList<>();
    List<Aligned<S>> pairs = agenda.align(goal.left, goal.right, unordered);
    if (pairs == null) {
      return false;
    }
    for (Aligned<Object> pair : unordered) {
      Object keys = Nodes.keys(pair.left());
      if (Nodes.isEmpty(keys) != Nodes.isEmpty(Nodes.keys(pair.right()))
          || !agenda.mentions(keys).anyMatters(name -> true)) {
        return false;
      }
    }
    agenda.push(pairs, goal);
    if (!unordered.isEmpty()) {
      agenda.postpone(goal, List.of());
    }
    return true;
  }

  private boolean solve(Goal<S> goal, Unknown<S> unknown) {
    Solution<S> known = found.get(unknown.name());
    if (known != null) {
      Nodes.checkArity(unknown.name(), known.arity, unknown.arguments().size());
    }
    List<Name<?>> open =
        unknown.arguments().isEmpty()
            ? List.of()
            : agenda.mentions(unknown.arguments()).names.stream()
                .filter(name -> !found.containsKey(name))
                .toList();
    if (known != null && open.isEmpty()) {
      return holds(goal.left, goal.right);
    }
    List<Name<?>> parameters =
        open.isEmpty() ? Nodes.parameters(match.apply(unknown.arguments()), term -> false) : null;
    if (parameters == null) {
      agenda.postpone(goal, Stream.concat(open.stream(), Stream.of(unknown.name())).toList());
      return true;
    }
    if (!agenda.escaping(goal, goal.right, parameters).isEmpty()) {
      return false;
    }
    found.put(unknown.name(), Solution.of(parameters, goal.right));
    agenda.solved(unknown.name());
    return true;
  }
}

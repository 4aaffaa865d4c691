package dev.unbound.unify;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Unifier} knows. It is immutable. A solution may mention other unknowns, solved or
 * not, but never leads back to its own.
 */
final class Solutions<S> {
  /**
   * What is known of an unknown that is solved, or that some solution mentions.
   *
   * @param rank bounds the chains of unknowns that end in this one, by their logarithm
   * @param mentions the unknowns in the solution
   */
  private record Cell<S>(
      int arity, int rank, @Nullable Solution<S> solution, List<Name<?>> mentions) {}

  /** The unknowns that have been solved, from the latest. Compared by identity. */
  private static final class Trail {
    final @Nullable Name<?> name;
    final @Nullable Trail earlier;

    Trail(@Nullable Name<?> name, @Nullable Trail earlier) {
      this.name = name;
      this.earlier = earlier;
    }
  }

  final Nodes<S> nodes;
  private final Table<Cell<S>> cells;
  private final Trail trail;

  Solutions(Nodes<S> nodes) {
    this(nodes, new Table<>(), new Trail(null, null));
  }

  private Solutions(Nodes<S> nodes, Table<Cell<S>> cells, Trail trail) {
    this.nodes = nodes;
    this.cells = cells;
    this.trail = trail;
  }

  /** Given the unknowns in the solution, and the one that is its root, if any. */
  Solutions<S> with(
      Name<?> name, Solution<S> solution, Mentions<S> mentions, @Nullable Name<?> root) {
    Table<Cell<S>> changed = cells;
    int rank = root == null ? 0 : rank(name) + 1;
    for (int i = 0; i < mentions.names.size(); i++) {
      Name<?> other = mentions.names.get(i);
      int arity = mentions.arity(i);
      Cell<S> cell = cells.get(other);
      Nodes.checkArity(other, cell == null ? arity : cell.arity, arity);
      if (cell == null || (other.equals(root) && cell.rank < rank)) {
        changed =
            changed.with(other, new Cell<>(arity, other.equals(root) ? rank : 0, null, List.of()));
      }
    }
    Cell<S> solved = new Cell<>(solution.arity, 0, solution, List.copyOf(mentions.names));
    return new Solutions<>(nodes, changed.with(name, solved), new Trail(name, trail));
  }

  int rank(Name<?> name) {
    Cell<S> cell = cells.get(name);
    return cell == null ? 0 : cell.rank;
  }

  /** The term that an unknown stands for, or null if it is not solved. */
  @Nullable S expand(Unknown<S> unknown) {
    Cell<S> cell = cells.get(unknown.name());
    if (cell == null) {
      return null;
    }
    Nodes.checkArity(unknown.name(), cell.arity, unknown.arguments().size());
    return cell.solution == null
        ? null
        : cell.solution.at(
            unknown.name(), cell.arity == 0 ? List.of() : apply(unknown.arguments()));
  }

  S head(S term) {
    S node = term;
    while (true) {
      Unknown<S> unknown = nodes.unknown(node);
      S next = unknown == null ? null : expand(unknown);
      if (next == null) {
        return node;
      }
      node = next;
    }
  }

  <T> T apply(T term) {
    return trail.earlier == null ? term : new Resolver().filler.fill(term);
  }

  /** Whether solving an unknown with a term that has these in it might make a cycle. */
  boolean leadTo(List<Name<?>> names, Name<?> unknown) {
    if (names.isEmpty() || names.contains(unknown)) {
      return !names.isEmpty();
    }
    // No solution mentions an unknown that has no cell.
    return cells.get(unknown) != null && unsolvedBehind(names).contains(unknown);
  }

  /** The unknowns that may be left once these have been replaced, to the end. */
  List<Name<?>> unsolvedBehind(List<Name<?>> names) {
    List<Name<?>> found = new ArrayList<>();
    List<Name<?>> pending = new ArrayList<>(names);
    Set<Name<?>> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Name<?> name = pending.remove(pending.size() - 1);
      if (seen.add(name)) {
        Cell<S> cell = cells.get(name);
        if (cell == null || cell.solution == null) {
          found.add(name);
        } else {
          pending.addAll(cell.mentions);
        }
      }
    }
    return found;
  }

  List<Name<?>> solvedSince(Solutions<S> earlier) {
    List<Name<?>> names = new ArrayList<>();
    for (Trail step = trail; step != earlier.trail; step = step.earlier) {
      if (step.earlier == null) {
        throw new IllegalArgumentException(
            "This unifier did not come from the one that was given.");
      }
      names.add(requireNonNull(step.name));
    }
    Collections.reverse(names);
    return Collections.unmodifiableList(names);
  }

  /** Gives solutions with nothing solved left in them, making each once. */
  private final class Resolver extends Filler.Solving<S> {
    /** How many solutions may be under way at once, each inside the last. */
    private static final int ROOM = 4;

    final Filler<S> filler = new Filler<>(nodes, this);
    private @Nullable Map<Name<?>, Solution<S>> done;
    private int depth;

    @Override
    @Nullable Solution<S> solution(Name<?> name) {
      Cell<S> cell = cells.get(name);
      if (cell == null || cell.solution == null || cell.mentions.isEmpty()) {
        return cell == null ? null : cell.solution;
      }
      done = done == null ? new HashMap<>() : done;
      Solution<S> known = done.get(name);
      if (known != null) {
        return known;
      }
      if (depth == ROOM) {
        return resolve(name, done);
      }
      depth++;
      known = cell.solution.map(filler);
      depth--;
      done.put(name, known);
      return known;
    }

    /** Does those that a solution mentions first, so that no chain of them recurses. */
    private Solution<S> resolve(Name<?> first, Map<Name<?>, Solution<S>> results) {
      Deque<Name<?>> pending = new ArrayDeque<>(4);
      pending.push(first);
      while (!pending.isEmpty()) {
        Name<?> name = pending.element();
        Cell<S> cell = requireNonNull(cells.get(name));
        int waiting = pending.size();
        for (Name<?> other : results.containsKey(name) ? List.<Name<?>>of() : cell.mentions) {
          Cell<S> inner = requireNonNull(cells.get(other));
          if (!inner.mentions.isEmpty() && !results.containsKey(other)) {
            pending.push(other);
          }
        }
        if (pending.size() == waiting) {
          pending.pop();
          if (!results.containsKey(name)) {
            results.put(name, requireNonNull(cell.solution).map(filler));
          }
        }
      }
      return requireNonNull(results.get(first));
    }
  }
}

package dev.unbound.unify;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.unbound.Aligned;
import dev.unbound.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two terms that are to be equal, and the binders that were opened on the way to them. */
final class Goal<S> {
  /** Some binders, and those further out. */
  private record Scope(List<Name<?>> binders, @Nullable Scope outer) {}

  final S left;
  final S right;
  private final @Nullable Scope scope;

  /**
   * Null unless the children of the two have been made goals already. It is then how many of their
   * unordered parts differed.
   */
  final @Nullable Integer differing;

  Goal(Aligned<S> pair, @Nullable Goal<S> parent) {
    Scope outer = parent == null ? null : parent.scope;
    this.left = pair.left();
    this.right = pair.right();
    this.scope = pair.binders().isEmpty() ? outer : new Scope(pair.binders(), outer);
    this.differing = null;
  }

  /** Another in the same scope. */
  Goal(Goal<S> like, S left, S right, @Nullable Integer differing) {
    this.left = left;
    this.right = right;
    this.scope = like.scope;
    this.differing = differing;
  }

  boolean isUnderBinders() {
    return scope != null;
  }

  /** From the outermost. */
  List<Name<?>> binders() {
    Deque<List<Name<?>>> runs = new ArrayDeque<>();
    for (Scope next = scope; next != null; next = next.outer) {
      runs.push(next.binders);
    }
    return runs.size() == 1 ? runs.element() : ImmutableList.copyOf(Iterables.concat(runs));
  }
}

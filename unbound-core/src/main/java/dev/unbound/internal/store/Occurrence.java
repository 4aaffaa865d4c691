package dev.unbound.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * A variable case that holds nothing but its name. Such nodes are a third of most terms, so all
 * those of one {@link Variable} are one part, which keeps its last result.
 */
final class Occurrence {
  final Node node;
  final Variable variable;

  // The result, and the fold and the meaning of the variable for which it holds.
  @Nullable Object result;
  @Nullable Fold<?> fold;
  @Nullable Object meaning;

  Occurrence(Node node, Variable variable) {
    this.node = node;
    this.variable = variable;
  }
}

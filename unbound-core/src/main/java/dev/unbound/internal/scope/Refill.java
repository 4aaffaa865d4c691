package dev.unbound.internal.scope;

import static java.util.Objects.requireNonNull;

import dev.unbound.Opened;
import dev.unbound.internal.binder.Kept;
import dev.unbound.internal.ops.Rewriter;
import dev.unbound.internal.shape.Shapes;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks from a node to its children through the tree's own openings, and puts others there. */
class Refill<S> extends Rewriter<S> {
  final Object token;
  private @Nullable Opening<S> next;

  Refill(Tree<S> tree, TreeNode<S> node, UnaryOperator<S> child) {
    super(tree.type, child, false);
    token = tree.token;
    next = node.openings;
    // A node that is part of a pattern is inside a binder that the tree has opened.
    open = 1;
  }

  static <S> S of(Tree<S> tree, TreeNode<S> node, List<S> children, int from) {
    Iterator<S> child = children.listIterator(from);
    return new Refill<>(tree, node, old -> child.next()).fill(node.term);
  }

  final S fill(S term) {
    return below(term, Shapes.of(term));
  }

  final Opening<S> nextOpening() {
    Opening<S> opening = requireNonNull(next);
    next = opening.next;
    return opening;
  }

  @Override
  protected Opened<?, ?> open(Object binder) {
    return nextOpening().opened;
  }

  @Override
  protected Object close(Object binder, Opened<?, ?> opened, Object pattern, Object body) {
    return pattern == opened.pattern() && body == opened.body()
        ? binder
        : bindAgain(binder, pattern, body);
  }

  final Object bindAgain(Object binder, Object pattern, Object body) {
    return like(binder, pattern, body, (first, second) -> Kept.bind(token, first, second));
  }
}

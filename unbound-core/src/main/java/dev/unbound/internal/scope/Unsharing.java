package dev.unbound.internal.scope;

import dev.unbound.Opened;
import dev.unbound.ScopeTree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Makes a node's binders anew, so that each occurrence of a shared one is an object of its own. */
final class Unsharing<S> extends Refill<S> {
  private final Deque<Opening<S>> entered = new ArrayDeque<>();

  private Unsharing(Tree<S> tree, TreeNode<S> node, Iterator<ScopeTree.Node<S>> children) {
    super(tree, node, old -> children.next().term());
  }

  /** Its children must have been done. */
  static <S> void redo(Tree<S> tree, TreeNode<S> node) {
    node.term = new Unsharing<>(tree, node, node.children().iterator()).fill(node.term);
  }

  @Override
  protected Opened<?, ?> open(Object binder) {
    entered.push(nextOpening());
    return entered.element().opened;
  }

  @Override
  protected Object close(Object binder, Opened<?, ?> opened, Object pattern, Object body) {
    entered.pop().opened = new Opened<>(pattern, body);
    return bindAgain(binder, pattern, body);
  }
}

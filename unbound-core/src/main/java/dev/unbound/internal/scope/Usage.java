package dev.unbound.internal.scope;

import dev.unbound.ScopeTree;
import dev.unbound.internal.Casts;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** What a tree knows of one name, and as a list the nodes that use it. Fixed once it is built. */
final class Usage<S> extends AbstractList<ScopeTree.Node<S>> implements RandomAccess {
  private static final Object[] NONE = {};

  /** Null if the name is free. */
  final @Nullable Opening<S> binder;

  private Object[] nodes = NONE;
  private int size;

  Usage(@Nullable Opening<S> binder) {
    this.binder = binder;
  }

  void usedBy(TreeNode<S> node) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, Math.max(2, 2 * size));
    }
    nodes[size++] = node;
  }

  @Override
  public TreeNode<S> get(int index) {
    return Casts.restore(nodes[Objects.checkIndex(index, size)]);
  }

  @Override
  public int size() {
    return size;
  }
}

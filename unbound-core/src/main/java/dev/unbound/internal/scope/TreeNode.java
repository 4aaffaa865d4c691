package dev.unbound.internal.scope;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import dev.unbound.Name;
import dev.unbound.ScopeTree;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One occurrence of a node. Fixed once the tree is built. */
final class TreeNode<S> implements ScopeTree.Node<S> {
  private final Tree<S> tree;
  private final List<Name<?>> binders;
  final @Nullable TreeNode<S> parent;

  /** Its place in pre-order, and that of the first node that is not below it. */
  final int number;

  int end;
  S term;
  int childCount;

  /** The first of the binders that lie between it and its children. */
  @Nullable Opening<S> openings;

  /** Null until asked for. A race only repeats work. */
  private @Nullable ImmutableList<ScopeTree.Node<S>> children;

  TreeNode(Tree<S> tree, S term, @Nullable TreeNode<S> parent, int number, List<Name<?>> binders) {
    this.tree = tree;
    this.term = term;
    this.parent = parent;
    this.number = number;
    this.binders = binders;
  }

  @Override
  public S term() {
    return term;
  }

  @Override
  public Optional<ScopeTree.Node<S>> parent() {
    return Optional.ofNullable(parent);
  }

  @Override
  public List<ScopeTree.Node<S>> children() {
    ImmutableList<ScopeTree.Node<S>> known = children;
    if (known == null) {
      ImmutableList.Builder<ScopeTree.Node<S>> found =
          ImmutableList.builderWithExpectedSize(childCount);
      for (int child = number + 1; child < end; child = tree.node(child).end) {
        found.add(tree.node(child));
      }
      known = found.build();
      children = known;
    }
    return known;
  }

  @Override
  public List<Name<?>> binders() {
    return binders;
  }

  @Override
  public boolean sees(Name<?> name) {
    Opening<S> binder = tree.openingOf(requireNonNull(name, "name"));
    return binder != null && binder.scopesOver(number, name);
  }

  @Override
  public S withChildren(List<? extends S> others) {
    List<S> copy = List.copyOf(others);
    if (copy.size() != childCount) {
      throw new IllegalArgumentException(
          "Expected the %d children of a %s, but got %d."
              .formatted(childCount, term.getClass().getSimpleName(), copy.size()));
    }
    return with(copy, 0);
  }

  /** The term with the children that a list has from some index on. */
  S with(List<S> others, int from) {
    int i = from;
    for (int child = number + 1; child < end; child = tree.node(child).end) {
      if (others.get(i++) != tree.node(child).term) {
        return Refill.of(tree, this, others, from);
      }
    }
    return term;
  }

  /** Short, since a term may be large. */
  @Override
  public String toString() {
    return "Node " + number + ": " + term.getClass().getSimpleName();
  }
}

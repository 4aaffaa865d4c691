package dev.unbound.internal.scope;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.ScopeTree;
import dev.unbound.internal.binder.Kept;
import dev.unbound.internal.ops.FreeNames;
import dev.unbound.internal.shape.Shapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What a {@link ScopeTree} knows, and does. */
public final class Tree<S> {
  final Class<S> type;

  /** Marks the binders that the tree makes, without their retaining it. */
  final Object token = new Object();

  private final S source;
  private final List<TreeNode<S>> nodes;
  private final Map<Name<?>, Usage<S>> usages;

  /** The binders that the tree holds as it found them. */
  private final IdentityHashMap<Bind<?, ?>, Opened<?, ?>> found;

  public Tree(Class<S> type, S term) {
    this.type = Shapes.checkVisitable(type);
    this.source = term;
    TreeBuilder<S> builder = new TreeBuilder<>(this, type);
    nodes = builder.nodes;
    usages = builder.usages;
    found = builder.opened;
    builder.read(term);
    if (builder.shared) {
      found.clear();
      Lists.reverse(nodes).forEach(node -> Unsharing.redo(this, node));
    }
  }

  /** In pre-order. */
  public List<ScopeTree.Node<S>> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  TreeNode<S> node(int number) {
    return nodes.get(number);
  }

  @Nullable Opening<S> openingOf(Name<?> name) {
    Usage<S> usage = usages.get(name);
    return usage == null ? null : usage.binder;
  }

  public ScopeTree.@Nullable Node<S> binderOf(Name<?> name) {
    Opening<S> opening = openingOf(name);
    return opening == null ? null : opening.holder;
  }

  public List<ScopeTree.Node<S>> uses(Name<?> name) {
    Usage<S> usage = usages.get(name);
    return usage == null ? List.of() : usage;
  }

  /** Null for a binder that the tree neither holds nor made. */
  public @Nullable Opened<?, ?> opened(Bind<?, ?> bind) {
    Opened<?, ?> kept = Kept.by(token, bind);
    return kept != null ? kept : found.get(bind);
  }

  public S rewrite(BiFunction<ScopeTree.Node<S>, S, S> rule) {
    // The results whose parents are still to come, from left to right.
    List<S> results = new ArrayList<>();
    for (TreeNode<S> last : nodes) {
      // The nodes that end with this one, from the innermost.
      for (TreeNode<S> node = last; node != null && node.end == last.number + 1; ) {
        int from = results.size() - node.childCount;
        S term = node.with(results, from);
        for (int i = results.size() - 1; i >= from; i--) {
          results.remove(i);
        }
        results.add(requireNonNull(rule.apply(node, term), "The rule returned null."));
        node = node.parent;
      }
    }
    return results.get(0) == node(0).term ? source : checkClosed(results.get(0));
  }

  private S checkClosed(S result) {
    for (Name<?> name : FreeNames.of(result)) {
      if (openingOf(name) != null) {
        throw new IllegalStateException(
            "The name %s is free in the result. The rule dropped its binder, or used it in a node that does not see it."
                .formatted(name));
      }
    }
    return result;
  }
}

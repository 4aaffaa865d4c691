package dev.unbound.internal.scope;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.internal.pattern.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One binder of a tree, opened, and which nodes see its names. Fixed once the tree is built. */
final class Opening<S> {
  private static final int[] NO_TERMS = {};

  final TreeNode<S> holder;

  /** Null if the pattern is a name. */
  final @Nullable Layout layout;

  Opened<?, ?> opened;

  /** The holder's next binder. */
  @Nullable Opening<S> next;

  /** The numbers of the nodes in the body: from one, and up to the other. */
  int bodyFrom;

  int bodyTo;

  /** The same two numbers for each embedded term, in turn. */
  final int[] terms;

  Opening(TreeNode<S> holder, Opened<?, ?> opened) {
    this.holder = holder;
    this.opened = opened;
    this.layout = opened.pattern() instanceof Name<?> ? null : Layout.of(opened.pattern());
    this.terms = layout == null ? NO_TERMS : new int[2 * layout.terms()];
  }

  List<Name<?>> names() {
    if (layout == null) {
      return List.of((Name<?>) opened.pattern());
    }
    return layout.arity() == 1 ? List.of(layout.binder(0)) : List.of(layout.binders());
  }

  /** Whether one of its names is in scope at the node with some number. */
  boolean scopesOver(int node, Name<?> name) {
    if (node >= bodyFrom || layout == null) {
      return node >= bodyFrom && node < bodyTo;
    }
    // How many of the bounds are at or before the node: an odd number if it is in a term.
    int low = 0;
    for (int high = terms.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (terms[middle] <= node) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low % 2 == 1 && layout.resolve(name, low / 2) >= 0;
  }
}

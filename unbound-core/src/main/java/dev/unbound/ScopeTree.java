package dev.unbound;

import static java.util.Objects.requireNonNull;

import dev.unbound.internal.Casts;
import dev.unbound.internal.scope.Dot;
import dev.unbound.internal.scope.Tree;
import dev.unbound.internal.shape.Shells;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A term with every binder opened, once. A table of names made in one walk of the tree still holds
 * in the next, and each node knows what is in scope. It is immutable, and works at any depth.
 *
 * <p>A <em>node</em> is a value of the given type, and its children are those of {@link
 * Terms#children}. The tree's names are fresh, and two occurrences of a shared binder get different
 * ones.
 *
 * @param <S> the type of the nodes
 */
public final class ScopeTree<S> {
  /**
   * One occurrence of a node, compared by identity. Not to be implemented by users.
   *
   * @param <S> the type of the nodes
   */
  public interface Node<S> {
    /** The subterm, in which the tree's names for the binders above are free. */
    S term();

    /** Empty for the root. */
    Optional<Node<S>> parent();

    /** The nearest nodes below, from left to right, as an unmodifiable list. */
    List<Node<S>> children();

    /**
     * The names that are in scope here but not at the parent, from left to right, as an
     * unmodifiable view. The right-hand side of a {@code let} has none, and that of a {@code
     * letrec} has them all. A node that is itself part of a pattern has none of that pattern's.
     */
    List<Name<?>> binders();

    /** Whether a name is one of the tree's, and is in scope here. Takes logarithmic time. */
    boolean sees(Name<?> name);

    /**
     * The term with other children, around which its binders are bound again with the tree's names.
     * Costs what lies between the node and its children.
     *
     * @throws IllegalArgumentException for the wrong number of children, or one that does not fit
     *     its place
     */
    S withChildren(List<? extends S> children);
  }

  private final Tree<S> tree;

  private ScopeTree(Tree<S> tree) {
    this.tree = tree;
  }

  /**
   * Opens every binder of a term. Linear in the term, with shared subterms unfolded.
   *
   * @throws IllegalArgumentException if the type is not syntax or adapted, or the term is a pattern
   * @throws IllegalStateException as {@link Terms} does
   */
  public static <S> ScopeTree<S> of(Class<S> type, S term) {
    return new ScopeTree<>(new Tree<>(type, type.cast(requireNonNull(term, "term"))));
  }

  /** The node of the whole term. */
  public Node<S> root() {
    return tree.nodes().get(0);
  }

  /** Every node, in pre-order. */
  public Stream<Node<S>> nodes() {
    return tree.nodes().stream();
  }

  /** The node that holds the pattern that binds a name, or empty if it is not the tree's. */
  public Optional<Node<S>> binderOf(Name<?> name) {
    return Optional.ofNullable(tree.binderOf(requireNonNull(name, "name")));
  }

  /**
   * The nearest node around each use of a name, in order, as an unmodifiable list and in constant
   * time. The name may be free. Bare uses count, and so do those in an {@link Ignore}.
   */
  public List<Node<S>> uses(Name<?> name) {
    return tree.uses(requireNonNull(name, "name"));
  }

  /**
   * What is inside a binder that a node holds, with the tree's names and in constant time. The
   * binder may be in the node's {@link Node#term}, or in what {@link Node#withChildren} or {@link
   * #rewrite} made from it. Any other is opened with fresh names, as by {@link Bind#unbind}.
   */
  public <P, T> Opened<P, T> open(Bind<P, T> bind) {
    Opened<?, ?> known = tree.opened(bind);
    return known == null ? bind.unbind() : Casts.<Opened<P, T>>restore(known);
  }

  /** As {@link #open(Bind)}, with the names in the order of {@link SetBind#unbind}. */
  public <N extends Name<?>, T> Opened<List<N>, T> open(SetBind<N, T> bind) {
    Opened<?, ?> known = tree.opened(Shells.bind(bind));
    return known == null ? bind.unbind() : Casts.<Opened<List<N>, T>>restore(known);
  }

  /** As {@link #open(Bind)}, giving the pattern as {@link TRec#unbind} does. */
  public <P> P open(TRec<P> bind) {
    return Casts.restore(((Rec<?>) open(Shells.bind(bind)).pattern()).pattern());
  }

  /**
   * Applies a rule once to every node, from the bottom up and from left to right. It gets the node,
   * and the node's term with its children rewritten. Its result may use any name that the node
   * {@linkplain Node#sees sees}. Linear in the tree, plus the rule's time.
   *
   * @return the term that the tree was made from, if the rule changes nothing
   * @throws IllegalStateException if one of the tree's names ends up free in the result
   * @throws IllegalArgumentException if a result does not fit where its node stood
   */
  public S rewrite(BiFunction<Node<S>, S, S> rule) {
    return tree.rewrite(requireNonNull(rule, "rule"));
  }

  /**
   * A picture for Graphviz: the tree, and a dashed arc from each use of a name to its binder. A
   * node is labelled with its case, and the names and leaves that lie above its children.
   */
  public String toDot() {
    return Dot.of(tree);
  }
}

package dev.unbound.jqwik;

import dev.unbound.Name;
import dev.unbound.ScopeTree;
import dev.unbound.ScopeTree.Node;
import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** The ways to change a goal. It may have come from a rule, so there is no draft of it. */
final class GoalEdits<G> {
  private static final int DRAWS_PER_NODE = 40;
  private static final int MOST_OTHERS = 40;

  private final Goals<G> goals;
  private final int maxSize;

  GoalEdits(Goals<G> goals, int maxSize) {
    this.maxSize = maxSize;
    this.goals = goals;
  }

  boolean allows(G goal) {
    return goals.allows(goal, maxSize);
  }

  /** The goal with one part made a smallest goal or one of its children, the boldest first. */
  Stream<G> smaller(G goal, Context<G> context) {
    if (!goals.nest()) {
      return goals.smallest(context.names()).stream().filter(other -> !other.equals(goal));
    }
    return atOnePlace(
        goal,
        context,
        node -> {
          List<Name<?>> names = new ArrayList<>(context.names());
          names.addAll(bindersAbove(node));
          int size = goals.size(node.term());
          return Stream.concat(
              goals.smallest(names).stream().filter(small -> goals.size(small) <= size),
              node.children().stream().map(Node::term));
        });
  }

  /** Some other goals that are no larger, the smallest first, and always the same ones. */
  Stream<G> others(G goal, Context<G> context) {
    int size = goals.size(goal);
    Random random = new Random(0);
    return Stream.generate(() -> goals.drawn(random, size, context))
        .limit((long) DRAWS_PER_NODE * (size - 1))
        .distinct()
        .filter(other -> goals.size(other) <= size && !other.equals(goal))
        .sorted(Comparator.comparingInt(goals::size))
        .limit(MOST_OTHERS);
  }

  /**
   * The goal with one occurrence of {@code from} replaced.
   *
   * @param opened the names that came into scope between the goal and those two. Some may stand for
   *     the goal's own binders, which a rule opens from the outside in.
   */
  Stream<G> replacingOnce(G goal, Context<G> context, List<Name<?>> opened, G from, G to) {
    if (!goals.nest()) {
      return goal.equals(from) ? Stream.of(to) : Stream.empty();
    }
    return atOnePlace(
        goal,
        context,
        node -> {
          List<Name<?>> binders = bindersAbove(node);
          return node.term().equals(renamed(from, opened, binders))
              ? Stream.of(renamed(to, opened, binders))
              : Stream.empty();
        });
  }

  /** Each binder takes the place of the next name of its sort. */
  private G renamed(G goal, List<Name<?>> names, List<Name<?>> binders) {
    List<Name<?>> unused = new ArrayList<>(names);
    G renamed = goal;
    for (Name<?> binder : binders) {
      Name<?> name =
          unused.stream().filter(n -> n.sort() == binder.sort()).findFirst().orElse(null);
      if (name != null) {
        unused.remove(name);
        renamed = Terms.permute(Renamings.swap(name, binder), renamed);
      }
    }
    return renamed;
  }

  private Stream<G> atOnePlace(G goal, Context<G> context, Function<Node<G>, Stream<G>> others) {
    ScopeTree<G> tree = ScopeTree.of(goals.type, goal);
    List<Name<?>> names = context.names();
    return tree.nodes()
        .flatMap(
            node ->
                others
                    .apply(node)
                    .filter(
                        other ->
                            Terms.freeNames(other).stream()
                                .allMatch(name -> node.sees(name) || names.contains(name)))
                    .map(other -> tree.rewrite((at, part) -> at == node ? other : part)))
        .filter(other -> !other.equals(goal) && goals.allows(other, maxSize))
        .distinct();
  }

  /** The outermost first. */
  private static List<Name<?>> bindersAbove(Node<?> node) {
    List<Name<?>> binders = new ArrayList<>();
    for (Node<?> at = node; at != null; at = at.parent().orElse(null)) {
      binders.addAll(0, at.binders());
    }
    return binders;
  }

  /**
   * The goal with every occurrence of {@code from} replaced, or itself if that is not allowed.
   *
   * @param opened as for {@link #replacingOnce}
   */
  G replacingAll(G goal, List<Name<?>> opened, G from, G to) {
    if (!goals.nest()) {
      return goal.equals(from) ? to : goal;
    }
    G replaced =
        ScopeTree.of(goals.type, goal)
            .rewrite(
                (node, part) -> {
                  List<Name<?>> binders = opened.isEmpty() ? List.of() : bindersAbove(node);
                  return node.term().equals(renamed(from, opened, binders))
                      ? renamed(to, opened, binders)
                      : part;
                });
    return allows(replaced) ? replaced : goal;
  }
}

package dev.unbound.benchmarks.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Tarjan's algorithm, on definitions that mention one another by name. */
final class Components<N, D> {
  /** A strongly connected component. It is not recursive if it is one definition with no loop. */
  record Component<D>(List<D> members, boolean recursive) {}

  private static final int DONE = Integer.MAX_VALUE;

  private final List<D> defs;
  private final Function<D, Set<N>> mentions;
  private final Map<N, Integer> indices = new HashMap<>();
  private final int[] depths;
  private final List<Integer> stack = new ArrayList<>();
  private final Deque<Component<D>> found = new ArrayDeque<>();

  private Components(List<D> defs, Function<D, Set<N>> mentions) {
    this.defs = defs;
    this.mentions = mentions;
    this.depths = new int[defs.size()];
  }

  /** Each component comes before those that it mentions. */
  static <N, D> Iterable<Component<D>> of(
      List<D> defs, Function<D, N> name, Function<D, Set<N>> mentions) {
    Components<N, D> search = new Components<>(defs, mentions);
    for (int i = 0; i < defs.size(); i++) {
      search.indices.put(name.apply(defs.get(i)), i);
    }
    for (int i = 0; i < defs.size(); i++) {
      search.visit(i);
    }
    return search.found;
  }

  /** The least depth on the stack that a definition reaches, counted from 1. */
  private int visit(int index) {
    if (depths[index] != 0) {
      return depths[index];
    }
    stack.add(index);
    int depth = stack.size();
    depths[index] = depth;
    int least = DONE;
    for (N name : mentions.apply(defs.get(index))) {
      Integer next = indices.get(name);
      if (next != null) {
        least = Math.min(least, visit(next));
      }
    }
    if (least < depth) {
      return least;
    }
    List<Integer> top = stack.subList(depth - 1, stack.size());
    List<D> members = new ArrayList<>(top.size());
    for (int member : top) {
      members.add(defs.get(member));
      depths[member] = DONE;
    }
    top.clear();
    found.push(new Component<>(members, least == depth));
    return DONE;
  }
}

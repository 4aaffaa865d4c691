package dev.unbound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reorders and drops the binders of a {@link SetBind}, whose indices may be loose. */
final class Renumbering extends Rebuilder {
  /** Each use of a dropped binder is inside an {@link Ignore}, and gets a fresh name like this. */
  private static final Name<?> DROPPED = Name.of(Renumbering.class, "ignored");

  /** For each of the binder's own indices, the new one, or -1. */
  private final int[] moved;

  private final int newArity;

  private Renumbering(int oldArity, List<Integer> order) {
    newArity = order.size();
    moved = new int[oldArity];
    Arrays.fill(moved, -1);
    for (int i = 0; i < newArity; i++) {
      moved[oldArity - 1 - order.get(i)] = newArity - 1 - i;
    }
  }

  /** The binder of a list of names with just those at the given positions, in that order. */
  static Bind<?, ?> apply(Bind<?, ?> bind, List<Integer> order) {
    Settled old = bind.settled();
    Name<?>[] binders = old.binders();
    if (order.equals(IntStream.range(0, binders.length).boxed().toList())) {
      return bind;
    }
    Renumbering walk = new Renumbering(binders.length, order);
    walk.summary = new Summary(order.size());
    Object body = walk.any(old.body, ROOM);
    return new Bind<>(
        Settled.of(
            List.of(Layout.placeholders(order.size())),
            order.stream().map(position -> binders[position]).toArray(Name<?>[]::new),
            body,
            walk.summary,
            old.bits & Summary.USED));
  }

  @Override
  Object replacement(Name<?> name) {
    if (!name.isBound() || name.index() < depth) {
      return name;
    }
    int index = name.index() - depth;
    if (index >= moved.length) {
      return Name.index(name.index() - moved.length + newArity);
    }
    // Fresh, so that no two keys of an ignored map become one.
    return moved[index] < 0 ? DROPPED.fresh() : Name.index(depth + moved[index]);
  }

  @Override
  boolean movesIndices() {
    return true;
  }

  @Override
  boolean mayChange(Settled settled) {
    return newArity == moved.length
        ? settled.mayUse(depth, depth + newArity)
        : settled.reach() > depth;
  }
}

package dev.unbound.internal.ops;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.binder.Binders;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Narrow;
import dev.unbound.internal.pattern.Place;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.sharing.Sharing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Equality up to a user's view of each node. */
public final class Conversion<S> extends Aligner<S> {
  /** Two nodes to compare, under {@code level} opened names. */
  private record Goal<S>(S left, S right, int level) {}

  /**
   * One of the names of a binder that stands where {@code level} names are in scope. Any binder in
   * its own scope stands at a greater level.
   */
  private record Slot(int level, int index, Name<?> plain) {}

  private final UnaryOperator<S> view;

  /** The next last. */
  private final List<Goal<S>> goals = new ArrayList<>();

  /** Every pair must be equal for the whole to be, so one that is met again counts as equal. */
  private final Set<Sharing.Key> met = new HashSet<>();

  /** So that a shared binder is opened alike wherever it is met at one level. */
  private final Map<Slot, Name<?>> names = new HashMap<>();

  private int level;

  private Conversion(Class<S> type, UnaryOperator<S> view) {
    super(type);
    this.view = requireNonNull(view, "view");
  }

  public static <S> boolean holds(Class<S> type, UnaryOperator<S> view, S a, S b) {
    return new Conversion<>(type, view).prove(a, b);
  }

  private boolean prove(S a, S b) {
    goals.add(new Goal<>(a, b, 0));
    while (!goals.isEmpty()) {
      Goal<S> goal = goals.remove(goals.size() - 1);
      if (!isNew(goal.left, goal.right)) {
        continue;
      }
      S left = view(goal.left);
      S right = view(goal.right);
      if ((left == goal.left && right == goal.right) || isNew(left, right)) {
        level = goal.level;
        int first = goals.size();
        if (!agree(left, right)) {
          return false;
        }
        Collections.reverse(goals.subList(first, goals.size()));
      }
    }
    return true;
  }

  private S view(S node) {
    return requireNonNull(view.apply(node), "The view returned null.");
  }

  private boolean isNew(Object left, Object right) {
    return left != right && met.add(new Sharing.Key(left, right, 0));
  }

  /** What lies between two nodes may be shared too. */
  @Override
  boolean compare(Object a, Object b, Place outside) {
    boolean mayBeLarge = !type.isInstance(a) && !outside.isInPattern() && !(a instanceof Name<?>);
    return (mayBeLarge && Shapes.of(a).kind == Shape.Kind.NODE && !isNew(a, b))
        || super.compare(a, b, outside);
  }

  @Override
  void pair(S left, S right, Place place) {
    goals.add(new Goal<>(left, right, level + place.skip(left).size()));
  }

  @Override
  boolean binders(Bind<?, ?> left, Bind<?, ?> right, Place place) {
    Closure first = Binders.closure(left);
    Closure second = Binders.closure(right);
    if ((first instanceof Narrow && first.equals(second)) || !isNew(first, second)) {
      return true;
    }
    Name<?>[] opened = first.template.binders.clone();
    for (int i = 0; i < opened.length; i++) {
      Slot slot = new Slot(level + place.binders.size(), i, opened[i]);
      opened[i] = names.computeIfAbsent(slot, key -> key.plain.fresh());
    }
    return open(left, right, opened, place);
  }
}

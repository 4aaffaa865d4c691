package dev.unbound.internal.ops;

import static java.util.Objects.requireNonNull;

import dev.unbound.Aligned;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.hooks.Case;
import dev.unbound.internal.binder.Binder;
import dev.unbound.internal.binder.Binders;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.name.NameList;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.pattern.Layout;
import dev.unbound.internal.pattern.Place;
import dev.unbound.internal.shape.SetShell;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compares two nodes down to their children, which it pairs. */
public abstract class Aligner<S> {
  /** Two values in the same place. */
  private record Item(Object left, Object right, Place place) {}

  final Class<S> type;

  /** The next on top. */
  private final Deque<Item> pending = new ArrayDeque<>();

  Aligner(Class<S> type) {
    this.type = Shapes.checkVisitable(type);
  }

  /** With a test, sets, maps and set binders that cannot be paired go to it. */
  public static <S> Optional<List<Aligned<S>>> align(
      Class<S> type, S a, S b, @Nullable Predicate<Aligned<Object>> unpaired) {
    List<Aligned<S>> pairs = new ArrayList<>();
    Aligner<S> aligner =
        new Aligner<>(type) {
          @Override
          void pair(S left, S right, Place place) {
            pairs.add(new Aligned<>(place.skip(left), left, right));
          }

          @Override
          boolean binders(Bind<?, ?> left, Bind<?, ?> right, Place place) {
            return open(left, right, Names.freshen(Binders.names(left)), place);
          }

          @Override
          boolean setBinders(SetShell left, SetShell right, Place place) {
            return unpaired == null
                ? super.setBinders(left, right, place)
                : whole(left, right, place);
          }

          @Override
          boolean whole(Object left, Object right, Place place) {
            return super.whole(left, right, place)
                || (unpaired != null && unpaired.test(new Aligned<>(place.binders, left, right)));
          }
        };
    return aligner.agree(a, b)
        ? Optional.of(Collections.unmodifiableList(pairs))
        : Optional.empty();
  }

  /** Takes the next pair of children. */
  abstract void pair(S left, S right, Place place);

  /** Takes two binders whose names agree in number and sort. False if they differ otherwise. */
  abstract boolean binders(Bind<?, ?> left, Bind<?, ?> right, Place place);

  boolean setBinders(SetShell left, SetShell right, Place place) {
    return push(SetBinders.key(left), SetBinders.key(right), place);
  }

  /** Takes two values whose parts cannot be paired. */
  boolean whole(Object left, Object right, Place place) {
    return Comparison.equal(left, right);
  }

  /** Whether two nodes agree down to their children. If not, the aligner is spent. */
  final boolean agree(S a, S b) {
    boolean agree = compare(a, b, Place.START);
    while (agree && !pending.isEmpty()) {
      Item next = pending.pop();
      if (type.isInstance(next.left) && type.isInstance(next.right)) {
        pair(type.cast(next.left), type.cast(next.right), next.place);
      } else {
        agree = compare(next.left, next.right, next.place);
      }
    }
    return agree;
  }

  /** Opens two binders with the same names, and goes on with their halves. */
  final boolean open(Bind<?, ?> left, Bind<?, ?> right, Name<?>[] names, Place place) {
    Opened<?, ?> first = new Opener(Binders.closure(left), names).opened();
    Opened<?, ?> second = new Opener(Binders.closure(right), names).opened();
    List<Name<?>> own = NameList.of(names);
    push(first.body(), second.body(), place.body(own));
    return push(
        first.pattern(),
        second.pattern(),
        first.pattern() instanceof Name<?>
            ? place
            : place.pattern(Layout.of(first.pattern()), own));
  }

  private boolean push(@Nullable Object left, @Nullable Object right, Place place) {
    if (left == null || right == null) {
      return left == right;
    }
    pending.push(new Item(left, right, place));
    return true;
  }

  /** False if two values differ in themselves. What they hold is left on the stack. */
  boolean compare(Object a, Object b, Place outside) {
    Shape left = Shapes.of(a);
    Shape right =
        a.getClass() == b.getClass() && left.kind != Shape.Kind.LEAF ? left : Shapes.of(b);
    if (left.family != right.family || !Objects.equals(left.label(a), right.label(b))) {
      return false;
    }
    Place place = outside.inside(a, left);
    return switch (left.kind) {
      case LEAF, NAME -> a.equals(b);
      case IGNORE -> true;
      case BIND ->
          Names.compareSorts(Binders.names((Binder) a), Binders.names((Binder) b)) == 0
              && binders((Bind<?, ?>) a, (Bind<?, ?>) b, place);
      case SET_BIND -> setBinders((SetShell) a, (SetShell) b, place);
      case UNORDERED ->
          (left.family == Map.class && maps(left, left.parts(a), right.parts(b), place))
              || whole(a, b, place);
      default -> rows(left, left.parts(a), right.parts(b), place);
    };
  }

  private boolean rows(
      Shape shape, @Nullable Object[] left, @Nullable Object[] right, Place place) {
    boolean agree = left.length == right.length;
    for (int i = left.length - 1; agree && i >= 0; i--) {
      agree =
          shape.role(i) == Case.LEAF
              ? Objects.equals(left[i], right[i])
              : push(left[i], right[i], place);
    }
    return agree;
  }

  /** Pairs the values of equal keys, in the order of the keys. False if they cannot be paired. */
  private boolean maps(
      Shape shape, @Nullable Object[] left, @Nullable Object[] right, Place place) {
    @Nullable Object[] partners = Comparison.byKey(left, right, shape);
    if (partners == null) {
      return false;
    }
    int[] order = Comparison.arrange(new Shape.Unordered(shape, left));
    for (int step = order.length - 1; step >= 0; step--) {
      // Each value goes in an Optional, so that a null is compared in its turn.
      push(valueOf(left[order[step]]), valueOf(partners[order[step]]), place);
    }
    return true;
  }

  private static Optional<?> valueOf(@Nullable Object entry) {
    return Optional.ofNullable(((Pair<?, ?>) requireNonNull(entry)).second());
  }
}

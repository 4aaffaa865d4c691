package dev.unbound;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.unbound.hooks.Case;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Equality and order of terms, on an explicit stack. */
final class Comparison {
  private enum Mode {
    /** Only whether the result is zero matters. */
    EQUALITY,
    /** Throws where two leaves have no order. */
    ORDER,
    /** Falls back on hashes and printed forms, for where any repeatable order will do. */
    LENIENT
  }

  /** Two rows of parts that are being compared from left to right. */
  private static final class Rows {
    final @Nullable Object[] left;
    final @Nullable Object[] right;
    final Shape shape;
    final @Nullable Rows parent;
    int next;

    // Set if the rows are the contents of two binders.
    @Nullable Bind<?, ?> bind;
    @Nullable Object other;
    int mark;

    Rows(@Nullable Object[] left, @Nullable Object[] right, Shape shape, @Nullable Rows parent) {
      this.left = left;
      this.right = right;
      this.shape = shape;
      this.parent = parent;
    }
  }

  private final Mode mode;
  private final Sharing sharing;
  private @Nullable Rows top;

  private Comparison(Mode mode, Sharing sharing) {
    this.mode = mode;
    this.sharing = sharing;
  }

  static boolean equal(@Nullable Object a, @Nullable Object b, Sharing sharing) {
    return new Comparison(Mode.EQUALITY, sharing).run(a, b) == 0;
  }

  static int order(@Nullable Object a, @Nullable Object b) {
    return new Comparison(Mode.ORDER, new Sharing()).run(a, b);
  }

  /** Puts the parts of a set or map in an order that does not depend on how it iterates. */
  static void arrange(@Nullable Object[] parts) {
    Sharing sharing = new Sharing();
    Arrays.sort(parts, (a, b) -> new Comparison(Mode.LENIENT, sharing).run(a, b));
  }

  /** Compares two rows of binders by their number and their sorts. */
  static int sorts(Name<?>[] a, Name<?>[] b) {
    int order = Integer.compare(a.length, b.length);
    for (int i = 0; order == 0 && i < a.length; i++) {
      order = a[i].stem().sort.compareTo(b[i].stem().sort);
    }
    return order;
  }

  private int run(@Nullable Object a, @Nullable Object b) {
    return drain(begin(a, b));
  }

  /** Compares the rows on the stack, unless the order is known already. */
  private int drain(int known) {
    int order = known;
    for (Rows rows = top; order == 0 && rows != null; rows = top) {
      int i = rows.next++;
      if (i < rows.left.length && i < rows.right.length) {
        order =
            rows.shape.role(i) == Case.LEAF
                ? leaves(rows.left[i], rows.right[i])
                : begin(rows.left[i], rows.right[i]);
      } else {
        order = Integer.compare(rows.left.length, rows.right.length);
        if (order == 0 && rows.bind != null) {
          sharing.leave(rows.mark, rows.bind, rows.other, 0, rows.bind);
        }
        top = rows.parent;
      }
    }
    return order;
  }

  /** The order of two values if their roots decide it; otherwise zero, with their parts pushed. */
  private int begin(@Nullable Object a, @Nullable Object b) {
    Shape left = mode == Mode.LENIENT ? Shapes.lenient(a) : Shapes.of(a);
    if (a == b) {
      return 0;
    }
    Shape right = mode == Mode.LENIENT ? Shapes.lenient(b) : Shapes.of(b);
    if (left.family != right.family) {
      return left.kind != right.kind
          ? left.kind.compareTo(right.kind)
          : Sort.of(left.family).compareTo(Sort.of(right.family));
    }
    if (a == null || b == null || left.kind == Shape.Kind.LEAF) {
      return leaves(a, b);
    }
    sharing.count();
    return switch (left.kind) {
      case NAME -> ((Name<?>) a).compareTo((Name<?>) b);
      case IGNORE -> 0;
      case BIND -> binders((Bind<?, ?>) a, (Bind<?, ?>) b);
      case SET_BIND -> binders(((SetBind<?, ?>) a).key(), ((SetBind<?, ?>) b).key());
      default -> {
        int byLabel = leaves(left.label(a), right.label(b));
        if (byLabel != 0) {
          yield byLabel;
        }
        yield left.kind == Shape.Kind.UNORDERED
            ? unordered(left.parts(a), right.parts(b), left)
            : push(left.parts(a), right.parts(b), left);
      }
    };
  }

  private int push(@Nullable Object[] left, @Nullable Object[] right, Shape shape) {
    if (mode == Mode.EQUALITY && left.length != right.length) {
      return 1;
    }
    top = new Rows(left, right, shape, top);
    return 0;
  }

  private int binders(Bind<?, ?> a, Bind<?, ?> b) {
    Settled left = a.settled();
    Settled right = b.settled();
    int bySorts = sorts(left.binders(), right.binders());
    if (bySorts == 0 && sharing.recall(a, b, 0) == null) {
      top = new Rows(contents(left), contents(right), AtomShape.BIND, top);
      top.bind = a;
      top.other = b;
      top.mark = sharing.enter();
    }
    return bySorts;
  }

  static @Nullable Object[] contents(Settled settled) {
    return new @Nullable Object[] {settled.pattern(), settled.body};
  }

  private int unordered(@Nullable Object[] left, @Nullable Object[] right, Shape shape) {
    if (left.length != right.length) {
      return Integer.compare(left.length, right.length);
    }
    if (left.length <= 1) {
      return push(left, right, shape);
    }
    if (mode == Mode.EQUALITY) {
      @Nullable Object[] partners = partners(left, right, shape);
      return partners == null ? 1 : push(left, partners, shape);
    }
    Comparator<@Nullable Object> order = (a, b) -> new Comparison(mode, sharing).run(a, b);
    @Nullable Object[] sortedLeft = left.clone();
    @Nullable Object[] sortedRight = right.clone();
    try {
      Arrays.sort(sortedLeft, order);
      Arrays.sort(sortedRight, order);
    } catch (IllegalArgumentException noOrder) {
      // Equal sets need no order among their elements, which may well have none.
      Comparison equality = new Comparison(Mode.EQUALITY, sharing);
      if (equality.drain(equality.unordered(left, right, shape)) == 0) {
        return 0;
      }
      throw noOrder;
    }
    return push(sortedLeft, sortedRight, shape);
  }

  /**
   * For each part on the left, the only one on the right that it can equal; or null. Hashes mostly
   * decide that, so the parts themselves are compared later, on the explicit stack.
   */
  private @Nullable Object @Nullable [] partners(
      @Nullable Object[] left, @Nullable Object[] right, Shape shape) {
    ListMultimap<Integer, Integer> unmatched = ArrayListMultimap.create(right.length, 1);
    for (int i = 0; i < right.length; i++) {
      unmatched.put(Hashing.of(shape.keyOf(right[i])), i);
    }
    @Nullable Object[] partners = new Object[left.length];
    for (int i = 0; i < left.length; i++) {
      Object key = shape.keyOf(left[i]);
      List<Integer> candidates = unmatched.get(Hashing.of(key));
      int match = candidates.size() - 1;
      while (match > 0 && !equal(key, shape.keyOf(right[candidates.get(match)]), sharing)) {
        match--;
      }
      if (match < 0) {
        return null;
      }
      partners[i] = right[candidates.remove(match)];
    }
    return partners;
  }

  private int leaves(@Nullable Object a, @Nullable Object b) {
    if (mode == Mode.EQUALITY) {
      return Objects.equals(a, b) ? 0 : 1;
    }
    return LeafOrder.compare(a, b, mode == Mode.LENIENT);
  }
}

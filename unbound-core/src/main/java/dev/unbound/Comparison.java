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
    int order = begin(a, b);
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
    // Equal sets need no order among their elements, which may well have none.
    if (mode != Mode.LENIENT && sameElements(left, right)) {
      return 0;
    }
    if (mode == Mode.EQUALITY) {
      return 1;
    }
    Comparator<@Nullable Object> order = (a, b) -> new Comparison(mode, sharing).run(a, b);
    Arrays.sort(left, order);
    Arrays.sort(right, order);
    return push(left, right, shape);
  }

  private boolean sameElements(@Nullable Object[] left, @Nullable Object[] right) {
    ListMultimap<Integer, Integer> unmatched = ArrayListMultimap.create(right.length, 1);
    for (int i = 0; i < right.length; i++) {
      unmatched.put(Hashing.of(right[i]), i);
    }
    for (Object element : left) {
      List<Integer> candidates = unmatched.get(Hashing.of(element));
      int match = candidates.size() - 1;
      while (match >= 0 && !equal(element, right[candidates.get(match)], sharing)) {
        match--;
      }
      if (match < 0) {
        return false;
      }
      candidates.remove(match);
    }
    return true;
  }

  private int leaves(@Nullable Object a, @Nullable Object b) {
    if (mode == Mode.EQUALITY) {
      return Objects.equals(a, b) ? 0 : 1;
    }
    return LeafOrder.compare(a, b, mode == Mode.LENIENT);
  }
}

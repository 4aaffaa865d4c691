package dev.unbound.internal.ops;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.hooks.Case;
import dev.unbound.hooks.Matcher;
import dev.unbound.internal.binder.Binders;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Narrow;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.binder.Template;
import dev.unbound.internal.name.Levels;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.name.Sort;
import dev.unbound.internal.shape.LeafOrder;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.SetShell;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.shape.Shells;
import dev.unbound.internal.walk.Task;
import dev.unbound.internal.walk.Walk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Equality and order of terms. A result is an {@code Integer}, or a task for one. Equality recurses
 * while there is room, which order never has, and compares canonical closures without opening them.
 */
public final class Comparison extends Matcher {
  private enum Mode {
    /** Only whether the result is zero matters. */
    EQUALITY,
    /** Throws where two leaves have no order. */
    ORDER,
    /** Orders any leaves as best it can, for where any repeatable order will do. */
    LENIENT,
    /** The same, and also reads what an {@code Ignore} holds. */
    REVEALING
  }

  private static final Integer SAME = 0;
  private static final Integer APART = 1;

  private final Mode mode;
  private final Settler settler = new Settler();
  private @Nullable Levels levels;

  /** How many names the binders around have been opened with. */
  private int level;

  private Comparison(Mode mode) {
    this.mode = mode;
  }

  public static boolean equal(@Nullable Object a, @Nullable Object b) {
    return new Comparison(Mode.EQUALITY).any(a, b, Walk.ROOM);
  }

  public static int order(@Nullable Object a, @Nullable Object b) {
    return new Comparison(Mode.ORDER).run(a, b, 0);
  }

  public static int orderRevealing(Object a, Object b) {
    return new Comparison(Mode.REVEALING).run(a, b, 0);
  }

  /** For each entry on the left, the one on the right with an equal key; or null if they differ. */
  static @Nullable Object @Nullable [] byKey(
      @Nullable Object[] left, @Nullable Object[] right, Shape shape) {
    Comparison keys = new Comparison(Mode.EQUALITY);
    @Nullable Object[] partners =
        left.length == right.length ? keys.partners(left, right, shape) : null;
    for (int i = 0; partners != null && i < left.length; i++) {
      if (!keys.any(shape.keyOf(left[i]), shape.keyOf(partners[i]), Walk.ROOM)) {
        return null;
      }
    }
    return partners;
  }

  /** The positions of a set's or a map's parts, in an order that does not depend on iteration. */
  public static int[] arrange(Shape.Unordered unordered) {
    Comparison lenient = new Comparison(Mode.LENIENT);
    return unordered.sorted((a, b) -> lenient.run(a, b, 0));
  }

  @Override
  public boolean any(@Nullable Object a, @Nullable Object b, int room) {
    return run(a, b, room) == 0;
  }

  @Override
  public boolean bind(@Nullable Object a, @Nullable Object b, int room) {
    if (a == b || a == null || b == null) {
      return a == b;
    }
    // What binders would do, for those inside templates, without making their closures.
    byte[] codes = Binders.codes((Bind<?, ?>) a);
    byte[] otherCodes = Binders.codes((Bind<?, ?>) b);
    if (codes != null && otherCodes != null) {
      Template left = Binders.template((Bind<?, ?>) a);
      Template right = Binders.template((Bind<?, ?>) b);
      if (isCanonical(left) && isCanonical(right)) {
        return Arrays.equals(codes, otherCodes) && result(templates(left, right, room)) == 0;
      }
    }
    return result(binders((Bind<?, ?>) a, (Bind<?, ?>) b, room)) == 0;
  }

  private int run(@Nullable Object a, @Nullable Object b, int room) {
    return result(visit(a, b, room));
  }

  private static int result(Object pending) {
    return (Integer) requireNonNull(Task.run(pending));
  }

  private Object visit(@Nullable Object a, @Nullable Object b, int room) {
    Shape left = shapeOf(a);
    if (a == b) {
      return SAME;
    }
    if (room > 0 && a != null && b != null && left instanceof RecordShape record && !isShared()) {
      return record.code.equal(a, b, this, room) ? SAME : APART;
    }
    Shape right =
        a != null && b != null && a.getClass() == b.getClass() && left.kind != Shape.Kind.LEAF
            ? left
            : shapeOf(b);
    if (left.family != right.family) {
      return left.kind != right.kind
          ? left.kind.compareTo(right.kind)
          : Sort.of(left.family).compareTo(Sort.of(right.family));
    }
    if (a == null || b == null) {
      return leaves(a, b);
    }
    return switch (left.kind) {
      case LEAF -> leaves(a, b);
      case NAME -> a.equals(b) ? 0 : names((Name<?>) a, (Name<?>) b);
      case IGNORE -> mode == Mode.REVEALING ? hidden((Ignore<?>) a, (Ignore<?>) b) : SAME;
      case BIND -> binders((Bind<?, ?>) a, (Bind<?, ?>) b, room);
      case SET_BIND -> setBinders((SetShell) a, (SetShell) b, room);
      default -> nodes(a, left, b, right, room);
    };
  }

  private boolean isLenient() {
    return mode == Mode.LENIENT || mode == Mode.REVEALING;
  }

  private Shape shapeOf(@Nullable Object value) {
    return isLenient() ? Shapes.lenient(value) : Shapes.of(value);
  }

  private int names(Name<?> a, Name<?> b) {
    return mode == Mode.REVEALING ? Names.compareAsOpened(a, b) : Names.compare(a, b);
  }

  private Object hidden(Ignore<?> a, Ignore<?> b) {
    @Nullable Object[] left = {a.value()};
    return new Rows(a, left, b, new @Nullable Object[] {b.value()}, null, 0, 0);
  }

  private Object nodes(Object a, Shape left, Object b, Shape right, int room) {
    int byLabel = leaves(left.label(a), right.label(b));
    if (byLabel != 0 || recall(a, b, 0) != null) {
      return byLabel;
    }
    @Nullable Object[] first = left.parts(a);
    @Nullable Object[] second = right.parts(b);
    boolean unordered = left.kind == Shape.Kind.UNORDERED;
    if (first.length != second.length && (unordered || mode == Mode.EQUALITY)) {
      return Integer.compare(first.length, second.length);
    }
    if (room > 0 && !unordered && !(left instanceof RecordShape)) {
      int mark = count(first.length);
      for (int i = 0; i < first.length; i++) {
        if (!any(first[i], second[i], room - 1)) {
          return APART;
        }
      }
      return leave(mark, a, b) ? SAME : APART;
    }
    if (unordered && first.length > 1) {
      if (mode == Mode.EQUALITY) {
        second = partners(first, second, left);
      } else if (!sort(first, second, a, b)) {
        return SAME;
      }
    }
    return second == null ? APART : new Rows(a, first, b, second, left, 0, room);
  }

  /** False if the parts have no order, but need none because the nodes are equal. */
  private boolean sort(@Nullable Object[] first, @Nullable Object[] second, Object a, Object b) {
    try {
      Arrays.sort(first, (x, y) -> run(x, y, 0));
      Arrays.sort(second, (x, y) -> run(x, y, 0));
      return true;
    } catch (IllegalArgumentException noOrder) {
      if (equal(a, b)) {
        return false;
      }
      throw noOrder;
    }
  }

  /**
   * For each part on the left, the only one on the right that it can equal; or null. Hashes mostly
   * decide that, so the parts themselves are compared later, on the explicit stack.
   */
  private @Nullable Object @Nullable [] partners(
      @Nullable Object[] left, @Nullable Object[] right, Shape shape) {
    Map<Integer, List<@Nullable Object>> unmatched = new HashMap<>();
    for (Object part : right) {
      unmatched.computeIfAbsent(Hashing.of(shape.keyOf(part)), h -> new ArrayList<>(1)).add(part);
    }
    @Nullable Object[] partners = new Object[left.length];
    for (int i = 0; i < left.length; i++) {
      Object key = shape.keyOf(left[i]);
      List<@Nullable Object> candidates = unmatched.getOrDefault(Hashing.of(key), List.of());
      int match = candidates.size() - 1;
      while (match > 0 && !any(key, shape.keyOf(candidates.get(match)), 0)) {
        match--;
      }
      if (match < 0) {
        return null;
      }
      partners[i] = candidates.remove(match);
    }
    return partners;
  }

  /** A key may be made anew each time, so it is the binders that are remembered. */
  private Object setBinders(SetShell a, SetShell b, int room) {
    Closure left = settler.settled(Shells.bind(a));
    Closure right = settler.settled(Shells.bind(b));
    if (recall(left, right, 0) != null) {
      return SAME;
    }
    @Nullable Object[] key = {SetBinders.key(a)};
    return new Rows(left, key, right, new @Nullable Object[] {SetBinders.key(b)}, null, 0, room);
  }

  private Object binders(Bind<?, ?> a, Bind<?, ?> b, int room) {
    Closure left = settler.settled(a);
    Closure right = settler.settled(b);
    if (mode == Mode.EQUALITY && isCanonical(left) && isCanonical(right)) {
      return left.entries().equals(right.entries())
          ? templates(left.template, right.template, room)
          : APART;
    }
    int bySorts = Names.compareSorts(left.template.binders, right.template.binders);
    if (bySorts != 0 || left.equals(right) || recall(left, right, 0) != null) {
      return bySorts;
    }
    levels = levels == null ? new Levels() : levels;
    Name<?>[] names = levels.from(level, left.template.binders.length);
    return new Rows(left, open(left, names), right, open(right, names), null, names.length, room);
  }

  private static boolean isCanonical(Closure closure) {
    return closure instanceof Narrow && isCanonical(closure.template);
  }

  private static boolean isCanonical(Template narrow) {
    return !narrow.has(Template.IGNORES | Template.UNRANKED);
  }

  private static @Nullable Object[] open(Closure closure, Name<?>[] names) {
    Opener opener = new Opener(closure, names);
    return new @Nullable Object[] {
      closure.template.pattern == null ? null : opener.pattern(), opener.body()
    };
  }

  private Object templates(Template a, Template b, int room) {
    if (a == b || recall(a, b, 0) != null) {
      return SAME;
    }
    if (Names.compareSorts(a.binders, b.binders) != 0) {
      return APART;
    }
    if (a.code == null || room <= 0 || isShared()) {
      @Nullable Object[] left = {a.pattern, a.body};
      return new Rows(a, left, b, new @Nullable Object[] {b.pattern, b.body}, null, 0, room);
    }
    int mark = count(1);
    boolean equal =
        (a.pattern == b.pattern || any(a.pattern, b.pattern, room - 1))
            && a.code.equal(a.body, b.body, this, room - 1)
            && leave(mark, a, b);
    return equal ? SAME : APART;
  }

  private int leaves(@Nullable Object a, @Nullable Object b) {
    if (mode == Mode.EQUALITY) {
      return Objects.equals(a, b) ? 0 : 1;
    }
    return LeafOrder.compare(a, b, isLenient());
  }

  /** Compares the parts of two nodes, or the patterns and bodies of two binders, in turn. */
  private final class Rows extends Task {
    private final Object a;
    private final Object b;
    private final @Nullable Object[] left;
    private final @Nullable Object[] right;
    private final @Nullable Shape shape;
    private final int outerLevel = level;
    private final int innerLevel;
    private final int room;
    private final int mark;
    private final int noted = noted();
    private int order;

    Rows(
        Object a,
        @Nullable Object[] left,
        Object b,
        @Nullable Object[] right,
        @Nullable Shape shape,
        int opened,
        int room) {
      super(Math.min(left.length, right.length));
      this.a = a;
      this.b = b;
      this.left = left;
      this.right = right;
      this.shape = shape;
      this.innerLevel = level + opened;
      this.room = room;
      this.mark = count(left.length);
    }

    @Override
    protected Object start(int i) {
      level = innerLevel;
      return shape != null && shape.role(i) == Case.LEAF
          ? leaves(left[i], right[i])
          : visit(left[i], right[i], room - 1);
    }

    @Override
    protected void accept(int i, @Nullable Object result) {
      order = (Integer) requireNonNull(result);
      if (order != 0) {
        stop();
      }
    }

    @Override
    protected Object finish() {
      level = outerLevel;
      order = order != 0 ? order : Integer.compare(left.length, right.length);
      if (order == 0 && (!isLight(mark) || (a instanceof Closure && noted() != noted))) {
        remember(mark, a, b, 0, b);
      }
      return order;
    }
  }
}

package dev.unbound;

import dev.unbound.hooks.Derived;
import dev.unbound.hooks.Matcher;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Alpha-equivalence by recursion through generated code. The rest is left to {@link Comparison}.
 */
final class Equality extends Matcher {
  private final Sharing sharing = new Sharing();

  @Override
  public boolean any(@Nullable Object a, @Nullable Object b, int room) {
    if (a == null || b == null) {
      return a == b;
    }
    Shape shape = Shapes.of(a);
    if (a == b) {
      return true;
    }
    if (room <= 0) {
      return Comparison.equal(a, b, sharing);
    }
    if (shape instanceof RecordShape record) {
      return record.code.equal(a, b, this, room);
    }
    return switch (shape.kind) {
      case LEAF, NAME, IGNORE -> a.equals(b);
      case BIND -> b instanceof Bind<?, ?> && bind(a, b, room);
      case UNORDERED, SET_BIND -> Comparison.equal(a, b, sharing);
      default -> parts(shape, a, b, room - 1);
    };
  }

  private boolean parts(Shape shape, Object a, Object b, int room) {
    Shape other = a.getClass() == b.getClass() ? shape : Shapes.of(b);
    if (shape.family != other.family || !Objects.equals(shape.label(a), other.label(b))) {
      return false;
    }
    @Nullable Object[] left = shape.parts(a);
    @Nullable Object[] right = other.parts(b);
    if (left.length != right.length) {
      return false;
    }
    for (int i = 0; i < left.length; i++) {
      if (!any(left[i], right[i], room)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean bind(@Nullable Object a, @Nullable Object b, int room) {
    if (a == b || a == null || b == null) {
      return a == b;
    }
    if (room <= 0) {
      return Comparison.equal(a, b, sharing);
    }
    Bind<?, ?> bind = (Bind<?, ?>) a;
    Settled left = bind.settled();
    Settled right = ((Bind<?, ?>) b).settled();
    if (!sameSorts(left, right)) {
      return false;
    }
    if (sharing.recall(bind, b, 0) != null) {
      return true;
    }
    int mark = sharing.enter();
    Derived code = left.code;
    boolean equal =
        any(left.pattern(), right.pattern(), room - 1)
            && (code != null
                ? code.equal(left.body, right.body, this, room - 1)
                : any(left.body, right.body, room - 1));
    if (equal) {
      sharing.leave(mark, bind, b, 0, b);
    }
    return equal;
  }

  private static boolean sameSorts(Settled a, Settled b) {
    return (a.isSimple() && b.isSimple())
        ? a.firstBinder().stem().sort == b.firstBinder().stem().sort
        : Comparison.sorts(a.binders(), b.binders()) == 0;
  }
}

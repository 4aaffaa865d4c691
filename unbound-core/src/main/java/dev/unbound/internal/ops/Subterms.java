package dev.unbound.internal.ops;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.ImmutableList;
import dev.unbound.Bind;
import dev.unbound.Opened;
import dev.unbound.hooks.Case;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes of one type in pre-order. A node is entered only when a later one is asked for. */
public final class Subterms<S> extends AbstractIterator<S> {
  private final Class<S> type;
  private final Deque<Object> pending = new ArrayDeque<>();
  private @Nullable Object last;

  public Subterms(Class<S> type, Object term) {
    this.type = Shapes.checkVisitable(type);
    Shapes.of(term);
    pending.push(term);
  }

  /** The nearest nodes of a type below {@code node}. */
  public static <S> List<S> children(Class<S> type, Object node) {
    Subterms<S> walk = new Subterms<>(type, node);
    ImmutableList.Builder<S> children = ImmutableList.builder();
    walk.enter(walk.pending.pop());
    for (Object next = walk.pending.poll(); next != null; next = walk.pending.poll()) {
      if (type.isInstance(next)) {
        children.add(type.cast(next));
      } else {
        walk.enter(next);
      }
    }
    return children.build();
  }

  @Override
  protected @Nullable S computeNext() {
    do {
      if (last != null) {
        enter(last);
      }
      last = pending.poll();
    } while (last != null && !type.isInstance(last));
    return last == null ? endOfData() : type.cast(last);
  }

  private void enter(Object node) {
    if (node instanceof Bind<?, ?> bind) {
      Opened<?, ?> opened = bind.unbind();
      pending.push(opened.body());
      pending.push(opened.pattern());
      return;
    }
    Shape shape = Shapes.of(node);
    @Nullable Object[] parts = shape.parts(node);
    Shape.Unordered unordered = shape.unordered(node, parts);
    int[] order = unordered == null ? null : Comparison.arrange(unordered);
    for (int step = parts.length - 1; step >= 0; step--) {
      int i = order == null ? step : order[step];
      Object part = parts[i];
      if (part != null && shape.role(i) != Case.LEAF) {
        pending.push(part);
      }
    }
  }
}

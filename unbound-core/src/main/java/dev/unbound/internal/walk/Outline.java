package dev.unbound.internal.walk;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists the names and the binders of a layer, from left to right. It may leave out repeats. */
public final class Outline extends Walk {
  private static final int RECENT = 64;

  private final List<Object> items = new ArrayList<>();
  private final Function<Shape.Unordered, int @Nullable []> order;
  private final boolean allowsPatterns;

  /** In a large layer, the last name listed for each remainder of its id. */
  private @Nullable Name<?> @Nullable [] recent;

  private Outline(Function<Shape.Unordered, int @Nullable []> order, boolean allowsPatterns) {
    this.order = order;
    this.allowsPatterns = allowsPatterns;
  }

  /** Of a term that has been checked, with sets and maps in any order. */
  public static List<Object> of(@Nullable Object term) {
    return of(term, unordered -> null, true);
  }

  /** With {@code order} for {@link Walk#order}. */
  public static List<Object> of(
      @Nullable Object term,
      Function<Shape.Unordered, int @Nullable []> order,
      boolean allowsPatterns) {
    Outline outline = new Outline(order, allowsPatterns);
    outline.any(term, ROOM);
    return outline.items;
  }

  @Override
  protected Name<?> bare(Name<?> name) {
    if (items.size() >= RECENT) {
      recent = recent == null ? new Name<?>[RECENT] : recent;
      int i = (int) Names.id(name) & (RECENT - 1);
      if (name.equals(recent[i])) {
        return name;
      }
      recent[i] = name;
    }
    items.add(name);
    return name;
  }

  @Override
  protected Object binder(Bind<?, ?> bind, int room) {
    items.add(bind);
    return bind;
  }

  @Override
  protected int @Nullable [] order(Shape.Unordered unordered) {
    return order.apply(unordered);
  }

  @Override
  protected boolean allowsPatterns() {
    return allowsPatterns;
  }
}

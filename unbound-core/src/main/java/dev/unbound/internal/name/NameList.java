package dev.unbound.internal.name;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.unbound.Name;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable view of the names in some scope. Each of the n terms of a {@code letrec} sees n
 * names, so these lists must never be copied.
 */
public abstract class NameList extends AbstractList<Name<?>> {
  protected NameList() {}

  /** A view of an array that never changes. */
  public static List<Name<?>> of(Name<?>[] names) {
    return new NameList() {
      @Override
      public Name<?> get(int index) {
        return names[index];
      }

      @Override
      public int size() {
        return names.length;
      }
    };
  }

  /** One immutable list and then another, in constant time. */
  public static List<Name<?>> join(List<Name<?>> outer, List<Name<?>> inner) {
    return outer.isEmpty() ? inner : inner.isEmpty() ? outer : new Joined(outer, inner);
  }

  private static final class Joined extends NameList {
    private final List<Name<?>> outer;
    private final List<Name<?>> inner;
    private final int size;

    /** Null until an outer name is read. A race only repeats work. */
    private @Nullable ImmutableList<Name<?>> flat;

    Joined(List<Name<?>> outer, List<Name<?>> inner) {
      this.outer = outer;
      this.inner = inner;
      this.size = outer.size() + inner.size();
    }

    @Override
    public Name<?> get(int index) {
      if (index >= outer.size()) {
        return inner.get(index - outer.size());
      }
      ImmutableList<Name<?>> known = flat;
      if (known == null) {
        Deque<List<Name<?>>> runs = new ArrayDeque<>();
        List<Name<?>> rest = outer;
        for (; rest instanceof Joined joined; rest = joined.outer) {
          runs.push(joined.inner);
        }
        runs.push(rest);
        known = ImmutableList.copyOf(Iterables.concat(runs));
        flat = known;
      }
      return known.get(index);
    }

    @Override
    public int size() {
      return size;
    }
  }
}

package dev.unbound.internal.pattern;

import dev.unbound.Name;
import dev.unbound.internal.shape.Shape;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A short list of distinct names: the parameters of a function, or those of a type scheme. */
final class ListLayout extends Layout {
  /** Few enough to search one by one. */
  private static final int LONGEST = 8;

  private final Shape shape;
  private final Object list;
  private final Name<?>[] names;

  private ListLayout(Shape shape, Object list, Name<?>[] names) {
    this.shape = shape;
    this.list = list;
    this.names = names;
  }

  /** Null for any other list. */
  static @Nullable Layout tryOf(Shape shape, Object list) {
    @Nullable Object[] parts = shape.parts(list);
    if (parts.length > LONGEST) {
      return null;
    }
    Name<?>[] names = new Name<?>[parts.length];
    for (int i = 0; i < names.length; i++) {
      if (!(parts[i] instanceof Name<?> name) || indexOf(name, names) >= 0) {
        return null;
      }
      names[i] = name;
    }
    return new ListLayout(shape, list, names);
  }

  private static int indexOf(Name<?> name, Name<?>[] names) {
    return Arrays.asList(names).indexOf(name);
  }

  @Override
  public int arity() {
    return names.length;
  }

  @Override
  public Name<?> binder(int index) {
    return names[index];
  }

  @Override
  public int terms() {
    return 0;
  }

  @Override
  public Object term(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  public boolean seesBinders(int index) {
    return false;
  }

  @Override
  public int resolve(Name<?> used, int index) {
    return indexOf(used, names);
  }

  @Override
  public Object rebuild(Filling filling) {
    @Nullable Object[] parts = new Object[names.length];
    Arrays.setAll(parts, filling::binder);
    return shape.make(list, parts);
  }
}

package dev.unbound.internal.store;

import dev.unbound.Adapter;
import dev.unbound.internal.shape.AdaptedShape;
import dev.unbound.internal.shape.Declared;
import dev.unbound.internal.shape.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a class that has an adapter.
 *
 * @param type the class for which the adapter was written
 * @param adapter the adapter
 * @param isUnordered whether the order of the children means nothing
 */
public record Adapted(Class<?> type, Adapter<?> adapter, boolean isUnordered) {
  /** Null if neither the class nor a supertype has an adapter. */
  public static @Nullable Adapted of(Class<?> type) {
    AdaptedShape shape = Declared.adapted(type);
    return shape == null
        ? null
        : new Adapted(shape.adapted, shape.adapter, shape.kind == Shape.Kind.UNORDERED);
  }

  /** Whether the adapter overrides {@link Adapter#create}. */
  public boolean canCreate() {
    try {
      return adapter.getClass().getMethod("create", Object.class, List.class).getDeclaringClass()
          != Adapter.class;
    } catch (NoSuchMethodException e) {
      throw new LinkageError("Every adapter has the method.", e);
    }
  }
}

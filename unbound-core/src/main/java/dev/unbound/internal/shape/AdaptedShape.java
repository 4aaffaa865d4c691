package dev.unbound.internal.shape;

import static java.util.Objects.requireNonNull;

import dev.unbound.Adapter;
import dev.unbound.internal.Casts;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class that a user's {@link Adapter} takes apart. */
public final class AdaptedShape extends Shape {
  /** The class for which the adapter was written. */
  public final Class<?> adapted;

  public final Adapter<Object> adapter;

  private AdaptedShape(Kind kind, Class<?> family, Class<?> adapted, Adapter<Object> adapter) {
    super(kind, family);
    this.adapted = adapted;
    this.adapter = adapter;
  }

  /** The shape for {@code type}, which is {@code adapted} or a subclass of it. */
  static Shape of(Class<?> type, Class<?> adapted, Object adapter) {
    Adapter<Object> typed = Casts.restore(adapter);
    // A third-party List is equal to any other list with its elements, so it joins that family.
    Shape container = ContainerShape.of(type);
    return container != null
        ? new AdaptedShape(container.kind, container.family, adapted, typed)
        : new AdaptedShape(typed.isOrdered() ? Kind.NODE : Kind.UNORDERED, adapted, adapted, typed);
  }

  @Override
  public @Nullable Object[] parts(Object node) {
    List<?> children = adapter.children(node);
    return children.toArray(new Object[children.size()]);
  }

  @Override
  public Object make(Object original, @Nullable Object[] parts) {
    if (family == Map.class) {
      Merging.toMap(parts);
    }
    if (family == Map.class || family == Set.class) {
      Merging.chooseSurvivors(parts);
    }
    return requireNonNull(
        adapter.rebuild(original, Collections.unmodifiableList(Arrays.asList(parts))),
        () -> adapter.getClass().getName() + ".rebuild returned null");
  }

  @Override
  public @Nullable Object label(Object node) {
    return adapter.label(node);
  }
}

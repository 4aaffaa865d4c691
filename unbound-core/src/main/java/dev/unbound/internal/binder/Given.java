package dev.unbound.internal.binder;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.hooks.Derived;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.pattern.Layout;
import dev.unbound.internal.pattern.Snapshot;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A pattern and a body with ordinary names: checked, but not yet closed. */
public final class Given {
  /** The pattern if it is a single name. */
  final @Nullable Name<?> name;

  /** The pattern if it is anything else. */
  final @Nullable Layout layout;

  final Object body;

  /** As {@link Template#code}. */
  final @Nullable Derived code;

  Given(@Nullable Name<?> name, @Nullable Layout layout, Object body, @Nullable Derived code) {
    this.name = name;
    this.layout = layout;
    this.body = body;
    this.code = code;
  }

  /** Does the checking and the copying of {@link Bind#of}. */
  public static Given of(Object pattern, Object body) {
    Name<?> name = pattern instanceof Name<?> single ? single : null;
    Layout layout = name == null ? Layout.of(pattern) : null;
    Layout.Fault fault = layout == null ? null : layout.fault();
    if (fault != null) {
      throw new IllegalArgumentException(fault.message());
    }
    Shape shape = Shapes.of(body);
    return new Given(
        name,
        layout,
        shape.hasUncheckedParts() ? Snapshot.of(body) : body,
        shape instanceof RecordShape record ? record.code : null);
  }

  int arity() {
    return layout == null ? 1 : layout.arity();
  }

  Name<?> binder(int index) {
    return layout == null ? requireNonNull(name) : layout.binder(index);
  }

  /** For {@link Template#binders}. */
  Name<?>[] plainNames() {
    if (arity() == 1) {
      return Names.stem(binder(0)).alone;
    }
    Name<?>[] plain = new Name<?>[arity()];
    Arrays.setAll(plain, i -> Names.stem(binder(i)).plain);
    return plain;
  }

  /** The number of embedded terms, which is also the <em>place</em> of the body. */
  int terms() {
    return layout == null ? 0 : layout.terms();
  }

  Object at(int place) {
    return layout == null || place == layout.terms() ? body : layout.term(place);
  }

  /** The binder that a name refers to at a place, or -1. */
  int resolve(Name<?> used, int place) {
    if (layout != null) {
      return layout.resolve(used, place);
    }
    return used.equals(name) ? 0 : -1;
  }
}

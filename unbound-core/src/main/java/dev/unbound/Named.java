package dev.unbound;

import static java.util.Objects.requireNonNull;

import dev.unbound.hooks.Derived;
import org.jspecify.annotations.Nullable;

/** The state that {@link Bind#of} makes: the pattern and body as given, checked but not closed. */
final class Named {
  /** The pattern if it is a single name. */
  final @Nullable Name<?> name;

  /** The pattern if it is anything else. */
  final @Nullable Layout layout;

  final Object body;

  /** As {@link Settled#code}. */
  final @Nullable Derived code;

  /** The token of the last {@link Closer} to come here. A race only costs sharing. */
  @Nullable Object visitor;

  Named(Object pattern, Object body) {
    if (pattern instanceof Name<?> single) {
      this.name = single;
      this.layout = null;
    } else {
      this.name = null;
      this.layout = new Layout(pattern);
      layout.checkLinear();
    }
    Shape shape = Shapes.of(body);
    this.code = shape instanceof RecordShape record ? record.code : null;
    this.body = shape.hasUncheckedParts() ? requireNonNull(Snapshot.of(body)) : body;
  }

  int arity() {
    return layout == null ? 1 : layout.binders.length;
  }

  Name<?>[] binders() {
    return layout == null ? new Name<?>[] {requireNonNull(name)} : layout.binders;
  }
}

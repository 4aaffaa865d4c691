package dev.unbound.internal.pattern;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.internal.name.NameList;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a walk stands in a term whose binders it opens: which names have come into scope since the
 * last node, and whether it is in a pattern. A pattern must be walked from left to right.
 */
public final class Place {
  /** In a term, with no new name in scope. */
  public static final Place START = new Place(List.of(), null, null);

  /** The pattern that is being walked, and how many of its terms have been passed. */
  private static final class Cursor {
    final Layout layout;
    int passed;

    Cursor(Layout layout) {
      this.layout = layout;
    }
  }

  /** From the outermost. */
  public final List<Name<?>> binders;

  private final @Nullable Cursor cursor;
  private final @Nullable List<Name<?>> own;

  private Place(List<Name<?>> binders, @Nullable Cursor cursor, @Nullable List<Name<?>> own) {
    this.binders = binders;
    this.cursor = cursor;
    this.own = own;
  }

  /** In the pattern of a binder that stands here. */
  public Place pattern(Layout layout, List<Name<?>> names) {
    return new Place(binders, new Cursor(layout), names);
  }

  /** In the body of a binder that stands here. */
  public Place body(List<Name<?>> names) {
    return new Place(NameList.join(binders, names), null, null);
  }

  public boolean isInPattern() {
    return cursor != null;
  }

  /** The number of the pattern's next embedded term. */
  public int nextTerm() {
    return requireNonNull(cursor).passed;
  }

  /** Where the parts of a value that stands here do. It must be asked once for each value. */
  public Place inside(Object value, Shape shape) {
    if (cursor == null) {
      return this;
    }
    if (Layout.embeds(value)) {
      return body(cursor.layout.visibleTo(cursor.passed++));
    }
    // A set or a map in a pattern holds only leaves, and the layout has not looked into it.
    return shape.kind == Shape.Kind.UNORDERED ? body(List.of()) : this;
  }

  /** The same place, counting names from a node that stands here. */
  public Place fromNode() {
    return binders.isEmpty() ? this : cursor == null ? START : new Place(List.of(), cursor, own);
  }

  /** Passes over a node that stands here, and gives all the names that may be in scope in it. */
  public List<Name<?>> skip(Object node) {
    if (cursor == null || own == null) {
      return binders;
    }
    cursor.passed += Shapes.of(node).kind == Shape.Kind.UNORDERED ? 0 : Layout.of(node).terms();
    return NameList.join(binders, own);
  }
}

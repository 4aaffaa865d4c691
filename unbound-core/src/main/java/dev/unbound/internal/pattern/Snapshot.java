package dev.unbound.internal.pattern;

import com.google.common.collect.Sets;
import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.hooks.Case;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.walk.Parts;
import dev.unbound.internal.walk.Walk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Bind#of} does to a term at once, although closing it is put off: copies the
 * collections that are given directly, and checks what the processor could not. It stops at the
 * components of records that are known to be terms.
 */
public final class Snapshot extends Walk {
  /**
   * False inside a user's record or an {@link Ignore}. There a collection of leaves is itself a
   * leaf, whose declared class a copy might not have.
   */
  private final boolean direct;

  private @Nullable Snapshot nested;

  private Snapshot(boolean direct) {
    this.direct = direct;
  }

  public static Object of(Object term) {
    return of(term, true);
  }

  static Object of(Object term, boolean direct) {
    return Shapes.of(term).hasUncheckedParts() ? new Snapshot(direct).apply(term, null) : term;
  }

  @Override
  protected Object visit(Object value, int room) {
    Shape shape = Shapes.of(value);
    Object known = shape.hasUncheckedParts() ? recall(value, null, 0) : value;
    if (known != null) {
      return known;
    }
    shape.checkIsTerm();
    Snapshot inner = shape instanceof RecordShape || value instanceof Ignore<?> ? nested() : this;
    boolean copy = shape.mayBeMutable(value) && (inner.direct || holdsSyntax(value));
    @Nullable Object[] parts = shape.parts(value);
    int mark = count(parts.length);
    return new Parts(shape, value, parts, null) {
      @Override
      protected Object map(Object part, char role) {
        return role == Case.UNCHECKED ? inner.visit(part, 0) : part;
      }

      @Override
      protected Object finish() {
        return leave(mark, node, copy ? shape.make(node, parts) : super.finish());
      }
    };
  }

  private Snapshot nested() {
    if (nested == null) {
      nested = direct ? new Snapshot(false) : this;
    }
    return nested;
  }

  static boolean holdsSyntax(Object collection) {
    Set<Object> seen = Sets.newIdentityHashSet();
    List<@Nullable Object> pending = new ArrayList<>(List.of(collection));
    for (int i = 0; i < pending.size(); i++) {
      Object value = pending.get(i);
      Shape shape = Shapes.lenient(value);
      if (value != null && (shape.isContainer() || value instanceof Ignore<?>)) {
        if (seen.add(value)) {
          Collections.addAll(pending, shape.parts(value));
        }
      } else if (shape.kind != Shape.Kind.LEAF) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected Name<?> bare(Name<?> name) {
    return name;
  }

  @Override
  protected Object binder(Bind<?, ?> bind, int room) {
    return bind;
  }

  @Override
  protected boolean allowsPatterns() {
    return false;
  }
}

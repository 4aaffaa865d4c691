package dev.unbound.internal.pattern;

import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.hooks.Case;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The pattern of a {@code let}, which is most of a compiler's binders: one node that holds one name
 * and one {@link Embed}, and otherwise leaves.
 */
final class FlatLayout extends Layout {
  private final Shape shape;
  private final Object pattern;
  private final @Nullable Object[] parts;
  private final int nameAt;
  private final int embedAt;

  private FlatLayout(
      Shape shape, Object pattern, @Nullable Object[] parts, int nameAt, int embedAt, Object term) {
    super(new Name<?>[] {(Name<?>) parts[nameAt]}, new Object[] {term});
    this.shape = shape;
    this.pattern = pattern;
    this.parts = parts;
    this.nameAt = nameAt;
    this.embedAt = embedAt;
  }

  /** Null for any other pattern. */
  static @Nullable Layout tryOf(Object pattern) {
    Shape shape = Shapes.of(pattern);
    if (!(shape instanceof RecordShape || pattern instanceof Pair<?, ?>)) {
      return null;
    }
    @Nullable Object[] parts = shape.parts(pattern);
    int nameAt = -1;
    int embedAt = -1;
    Object term = null;
    for (int i = 0; i < parts.length; i++) {
      if (shape.role(i) == Case.LEAF) {
        continue;
      }
      if (nameAt < 0 && parts[i] instanceof Name<?>) {
        nameAt = i;
      } else if (embedAt < 0 && parts[i] instanceof Embed<?> embed) {
        embedAt = i;
        term = embed.term();
      } else {
        return null;
      }
    }
    return nameAt < 0 || term == null
        ? null
        : new FlatLayout(shape, pattern, parts, nameAt, embedAt, Snapshot.of(term));
  }

  @Override
  public boolean seesBinders(int term) {
    return false;
  }

  @Override
  public int resolve(Name<?> name, int term) {
    return term == 1 && binders[0].equals(name) ? 0 : -1;
  }

  @Override
  public Object rebuild(IntFunction<Name<?>> newBinders, Object[] newTerms) {
    @Nullable Object[] newParts = parts.clone();
    newParts[nameAt] = newBinders.apply(0);
    newParts[embedAt] = new Embed<>(newTerms[0]);
    return shape.make(pattern, newParts);
  }
}

package dev.unbound.internal.pattern;

import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.hooks.Case;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The pattern of a {@code let}, which is most of a compiler's binders: one node that holds one name
 * and one {@link Embed}, and otherwise leaves.
 */
final class FlatLayout extends Layout {
  private final Shape shape;
  private final Object pattern;
  private final Name<?> name;
  private final Object term;
  private final int nameAt;
  private final int embedAt;
  private final boolean hasLeaves;

  private FlatLayout(
      Shape shape,
      Object pattern,
      Name<?> name,
      int nameAt,
      Object term,
      int embedAt,
      boolean hasLeaves) {
    this.shape = shape;
    this.pattern = pattern;
    this.name = name;
    this.term = term;
    this.nameAt = nameAt;
    this.embedAt = embedAt;
    this.hasLeaves = hasLeaves;
  }

  /** Null for any other pattern. */
  static @Nullable Layout tryOf(Shape shape, Object pattern) {
    if (!(shape instanceof RecordShape || pattern instanceof Pair<?, ?>)) {
      return null;
    }
    @Nullable Object[] parts = shape.parts(pattern);
    Name<?> name = null;
    Object term = null;
    int nameAt = 0;
    int embedAt = 0;
    for (int i = 0; i < parts.length; i++) {
      if (shape.role(i) == Case.LEAF) {
        continue;
      }
      Object part = parts[i];
      if (name == null && part instanceof Name<?> found) {
        name = found;
        nameAt = i;
      } else if (term == null && part instanceof Embed<?> embed && embed.term() != null) {
        term = embed.term();
        embedAt = i;
      } else {
        return null;
      }
    }
    return name == null || term == null
        ? null
        : new FlatLayout(
            shape, pattern, name, nameAt, Snapshot.of(term), embedAt, parts.length > 2);
  }

  @Override
  public int arity() {
    return 1;
  }

  @Override
  public Name<?> binder(int index) {
    return name;
  }

  @Override
  public int terms() {
    return 1;
  }

  @Override
  public Object term(int index) {
    return term;
  }

  @Override
  public boolean seesBinders(int index) {
    return false;
  }

  @Override
  public int resolve(Name<?> used, int index) {
    return index == 1 && name.equals(used) ? 0 : -1;
  }

  @Override
  public Object rebuild(Filling filling) {
    @Nullable Object[] parts = hasLeaves ? shape.parts(pattern) : new Object[2];
    parts[nameAt] = filling.binder(0);
    parts[embedAt] = new Embed<>(filling.term(0));
    return shape.make(pattern, parts);
  }
}

package dev.unbound.internal.walk;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.hooks.Case;
import dev.unbound.hooks.Derived;
import dev.unbound.hooks.Mapper;
import dev.unbound.internal.Casts;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import org.jspecify.annotations.Nullable;

/**
 * An operation on one layer. A subclass says what happens at names and binders, which must not
 * depend on where in the layer they stand. The walk recurses through generated code while there is
 * room, and below that goes on as {@link Task}s.
 */
public abstract class Walk extends Mapper {
  /**
   * Levels of recursion. Code from the quick compiler takes some 700 bytes for each, and hashing
   * the elements of a rebuilt set starts a walk inside another, three deep, all within 512 KB.
   */
  public static final int ROOM = 120;

  /**
   * The walk that matters most, of which there is one. Every walk runs through the same generated
   * code, and a test for this class lets the JIT inline it there all the same.
   */
  public abstract static class Hottest extends Walk {
    protected Hottest() {}

    @Override
    protected abstract Object occurrence(Object node, Name<?> name);

    @Override
    protected abstract Bind<?, ?> binder(Bind<?, ?> bind, int room);
  }

  protected Walk() {}

  /** A map's entries are pairs that are made anew at each visit, and are never met again. */
  @Override
  protected final void sample(int mark, Object node) {
    if (!(node instanceof Pair<?, ?>)) {
      super.sample(mark, node);
    }
  }

  /** A name to rebuild the variable {@code node} with, or a term to replace it. */
  protected Object occurrence(Object node, Name<?> name) {
    return bare(name);
  }

  /**
   * Asked of a variable with other traversed components, before they are visited: whether {@link
   * #occurrence} will replace the node.
   */
  protected boolean replaces(Name<?> name) {
    return false;
  }

  /** Maps a name outside its variable case. */
  protected abstract Name<?> bare(Name<?> name);

  /** The mapped binder, or a task for it. */
  protected abstract Object binder(Bind<?, ?> bind, int room);

  /** Whether a pattern combinator is in its place here. */
  protected abstract boolean allowsPatterns();

  /** The positions of a set's or a map's parts in the order to visit them, or null for any. */
  protected int @Nullable [] order(Shape.Unordered unordered) {
    return null;
  }

  /** Called in place of visiting a shared node again. */
  protected void skipped() {}

  /** Maps a whole layer. Its generated code may be given, to save looking it up. */
  public final Object apply(Object term, @Nullable Derived code) {
    return apply(term, code, ROOM);
  }

  protected final Object apply(Object term, @Nullable Derived code, int room) {
    boolean wasShared = isShared();
    Object result = code == null || wasShared ? any(term, room) : code.map(term, this, room);
    if (isShared() && !wasShared && result != term) {
      // What was rebuilt before the sharing showed has been unfolded.
      startSharing();
      return any(term, room);
    }
    return result;
  }

  /** The mapped value, or a task for it. */
  protected Object visit(Object value, int room) {
    if (room > 0 && value instanceof Embed<?> embed && allowsPatterns()) {
      // Every let has one, so it is spared the general way.
      Object term = this.<@Nullable Object>any(embed.term(), room - 1);
      return term == embed.term() ? embed : new Embed<@Nullable Object>(term);
    }
    Shape shape = Shapes.of(value);
    if (shape instanceof RecordShape record) {
      if (room > 0 && !record.annotated && !isShared()) {
        return record.code.map(value, this, room);
      }
    } else if (value instanceof Name<?> name) {
      return bare(name);
    } else if (value instanceof Bind<?, ?> bind) {
      return binder(bind, room);
    } else if (shape.kind == Shape.Kind.LEAF) {
      return value;
    } else if (!allowsPatterns()) {
      shape.checkIsTerm();
    }
    Object known = recall(value, null, 0);
    if (known != null) {
      skipped();
      return known;
    }
    @Nullable Object[] parts = shape.parts(value);
    if (shape instanceof RecordShape record
        && record.variable >= 0
        && parts[record.variable] instanceof Name<?> name
        && (!record.annotated || replaces(name))) {
      Object mapped = occurrence(value, name);
      parts[record.variable] = mapped;
      int mark = count(0);
      return leave(
          mark,
          value,
          !(mapped instanceof Name<?>)
              ? mapped
              : name.equals(mapped) ? value : shape.make(value, parts));
    }
    return parts.length == 0 ? value : parts(shape, value, parts, room);
  }

  /** The node with its parts mapped, or a task for it. */
  protected Object parts(Shape shape, Object node, @Nullable Object[] parts, int room) {
    Shape.Unordered unordered = shape.unordered(node, parts);
    int mark = count(parts.length);
    if (room > 0 && unordered == null && !(shape instanceof RecordShape)) {
      boolean changed = false;
      for (int i = 0; i < parts.length; i++) {
        Object part = parts[i];
        parts[i] = this.<@Nullable Object>any(part, room - 1);
        changed |= parts[i] != part;
      }
      return leave(mark, node, changed ? shape.make(node, parts) : node);
    }
    return new Parts(shape, node, parts, unordered == null ? null : order(unordered)) {
      @Override
      protected Object map(Object part, char role) {
        return role == Case.VARIABLE ? occurrence(node, (Name<?>) part) : visit(part, room - 1);
      }

      @Override
      protected Object finish() {
        return leave(mark, node, super.finish());
      }
    };
  }

  @Override
  public final <T extends @Nullable Object> T any(T value, int room) {
    return value == null ? value : Casts.restore(Task.run(visit(value, room)));
  }

  @Override
  public final @Nullable Object variable(Object node, @Nullable Object name, int room) {
    if (name == null) {
      return null;
    }
    return this instanceof Hottest hottest
        ? hottest.occurrence(node, (Name<?>) name)
        : occurrence(node, (Name<?>) name);
  }

  @Override
  public final <T extends @Nullable Object> T bind(T bind, int room) {
    if (bind == null) {
      return bind;
    }
    return Casts.restore(
        this instanceof Hottest hottest
            ? hottest.binder((Bind<?, ?>) bind, room)
            : Task.run(binder((Bind<?, ?>) bind, room)));
  }

  @Override
  public final <T extends @Nullable Object> T name(T name) {
    return name == null ? name : Casts.restore(bare((Name<?>) name));
  }
}

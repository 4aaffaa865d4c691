package dev.unbound;

import dev.unbound.hooks.Derived;
import dev.unbound.hooks.Mapper;
import org.jspecify.annotations.Nullable;

/**
 * An operation over a term. A subclass says what happens at names and binders, and can then run in
 * two ways: by recursion through generated code while there is room, and below that as {@link
 * Task}s on an explicit stack.
 */
abstract class Walk extends Mapper {
  /**
   * Levels of recursion. Code from the quick compiler takes some 700 bytes for each, and hashing
   * the elements of a rebuilt set starts one walk inside another, all within a 512 KB stack.
   */
  static final int ROOM = 160;

  /** A name to rebuild the variable {@code node} with, a term to replace it, or a task for one. */
  Object occurrence(Object node, Name<?> name) {
    return bare(name);
  }

  /**
   * Asked of a variable with other traversed components, before they are visited: whether {@link
   * #occurrence} will replace the node.
   */
  boolean replaces(Name<?> name) {
    return false;
  }

  /** Maps a name outside its variable case. */
  Name<?> bare(Name<?> name) {
    return name;
  }

  /** The mapped binder, or a task for it. */
  abstract Object binder(Bind<?, ?> bind);

  /** Whether a pattern combinator is in its place here. */
  abstract boolean allowsPatterns();

  /** Called with the elements of a set or the entries of a map, which it may reorder. */
  void unordered(Shape shape, @Nullable Object[] parts) {}

  /** The mapped value, or a task for it. Never recurses. */
  @Nullable Object begin(@Nullable Object value) {
    return value == null ? null : Shapes.of(value).begin(value, this);
  }

  /** Maps the body of a settled binder by recursion. */
  final Object body(Settled settled, int room) {
    Derived code = settled.code;
    return code != null ? code.map(settled.body, this, room) : any(settled.body, room);
  }

  @Override
  public final <T extends @Nullable Object> T any(T value, int room) {
    if (value == null) {
      return value;
    }
    return Casts.restore(
        room > 0 ? Shapes.of(value).map(value, this, room) : Task.complete(begin(value), 0));
  }

  // In the next two, the test for SimpleOpener lets the compiler inline the hottest walk into
  // generated
  // code that all the other walks have run through as well.

  @Override
  public final <T extends @Nullable Object> T bind(T bind, int room) {
    if (bind == null) {
      return bind;
    }
    return Casts.restore(
        this instanceof SimpleOpener opener
            ? opener.binder((Bind<?, ?>) bind)
            : Task.complete(binder((Bind<?, ?>) bind), room));
  }

  @Override
  public final @Nullable Object variable(Object node, @Nullable Object name, int room) {
    if (name == null) {
      return null;
    }
    return this instanceof SimpleOpener opener
        ? opener.occurrence(node, (Name<?>) name)
        : Task.complete(occurrence(node, (Name<?>) name), room);
  }

  @Override
  public final <T extends @Nullable Object> T name(T name) {
    return name == null ? name : Casts.restore(bare((Name<?>) name));
  }
}

package dev.unbound.hooks;

import dev.unbound.internal.sharing.Sharing;
import org.jspecify.annotations.Nullable;

/**
 * One rebuilding operation, as generated code sees it. Every method returns its argument where
 * nothing changes, and null for null.
 *
 * <p>{@code room} is how many more levels may recurse on the thread's stack. At zero, {@link #any}
 * and {@link #bind} carry on with an explicit stack.
 */
@SuppressWarnings("exports") // The superclass has no public method.
public abstract class Mapper extends Sharing {
  /** For the core alone. */
  protected Mapper() {}

  /**
   * Called on reaching a node whose children are mapped by recursion. A negative result means that
   * the node must go to {@link #any} instead, with no room. Any other goes to {@link #leave}.
   */
  public final int enter(int room) {
    return room > 0 ? count(1) : -1;
  }

  /** Returns the result of mapping a node, having noted it in case the node is shared. */
  public final <T> T leave(int mark, Object node, T result) {
    if (!isLight(mark)) {
      remember(mark, node, null, 0, result);
    } else if (wantsSample() && result != node) {
      sample(mark, node);
    }
    return result;
  }

  /** Maps a value of any type, found from its class. */
  public abstract <T extends @Nullable Object> T any(T value, int room);

  /** Maps a {@code Bind}. */
  public abstract <T extends @Nullable Object> T bind(T bind, int room);

  /** Maps a {@code Name} outside its variable case. */
  public abstract <T extends @Nullable Object> T name(T name);

  /**
   * Maps the name of the variable {@code node}. The result is a {@code Name} to rebuild the node
   * with, or else a term that takes the place of the whole node.
   */
  public abstract @Nullable Object variable(Object node, @Nullable Object name, int room);
}

package dev.unbound.hooks;

import org.jspecify.annotations.Nullable;

/**
 * One rebuilding operation, as generated code sees it. Every method returns its argument where
 * nothing changes, and null for null.
 *
 * <p>{@code room} is how many more levels may recurse on the thread's stack. At zero, {@link #any}
 * and {@link #bind} carry on with an explicit stack.
 */
public abstract class Mapper {
  /** For the core alone. */
  protected Mapper() {}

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

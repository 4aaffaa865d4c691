package dev.unbound.unify;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import java.util.List;

/**
 * What a node stands for, if it is to be solved for.
 *
 * @param name tells it from other unknowns
 * @param arguments what it is applied to; only through them may its solution use a bound name
 * @param <S> the type of the terms
 */
public record Unknown<S>(Name<?> name, List<S> arguments) {
  /**
   * Copies the arguments.
   *
   * @throws NullPointerException if the name, the list or an argument is null
   */
  public Unknown {
    requireNonNull(name, "name");
    arguments = List.copyOf(arguments);
  }
}

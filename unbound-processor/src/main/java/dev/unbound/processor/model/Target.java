package dev.unbound.processor.model;

import java.util.Optional;
import javax.lang.model.element.TypeElement;

/**
 * A syntax type that has generated methods. Not public API.
 *
 * @param type the record or sealed interface
 * @param owner the class that has its methods
 * @param suffix what follows {@code map} or {@code equal} in their names
 * @param result what mapping it gives: itself, or the sort of a variable case; empty where
 *     substitution can leave a sealed interface
 * @param untyped whether its signatures say {@code Object}. javac warns of an auxiliary class in a
 *     signature, whatever {@code @SuppressWarnings} says.
 */
public record Target(
    TypeElement type,
    GeneratedName owner,
    String suffix,
    Optional<TypeElement> result,
    boolean untyped) {

  /** Whether its map method returns its own type. */
  public boolean keepsType() {
    return !untyped && result.equals(Optional.of(type));
  }
}

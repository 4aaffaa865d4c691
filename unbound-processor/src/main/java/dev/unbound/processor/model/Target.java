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
 */
public record Target(
    TypeElement type, GeneratedName owner, String suffix, Optional<TypeElement> result) {

  /** Whether mapping a value always gives one of the same type. */
  public boolean keepsType() {
    return result.equals(Optional.of(type));
  }
}

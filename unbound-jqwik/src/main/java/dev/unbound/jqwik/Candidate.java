package dev.unbound.jqwik;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;

/**
 * What jqwik needs of all the kit's shrinkables. It goes on from the candidates that an assumption
 * discards, and only {@code equals} tells it which of them it has been to.
 */
abstract class Candidate<T> implements Shrinkable<T> {
  private final Supplier<ShrinkingDistance> distance = Suppliers.memoize(this::measure);
  private final Supplier<Object> identity = Suppliers.memoize(this::identify);

  abstract ShrinkingDistance measure();

  /** Something that is equal for two candidates that differ only in their fresh names. */
  abstract Object identify();

  /**
   * jqwik remembers verdicts by {@code equals}, so it would take an equal value to fail untried.
   */
  final boolean shrinksTo(Candidate<T> other) {
    return other.compareTo(this) < 0 && !other.value().equals(value());
  }

  @Override
  public final ShrinkingDistance distance() {
    return distance.get();
  }

  /** The default would compare the values too, though one case may be comparable only to itself. */
  @Override
  public final int compareTo(Shrinkable<T> other) {
    return distance().compareTo(other.distance());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Candidate<?> that
        && distance().equals(that.distance())
        && identity.get().equals(that.identity.get());
  }

  @Override
  public final int hashCode() {
    return identity.get().hashCode();
  }

  @Override
  public final String toString() {
    return String.valueOf(value());
  }
}

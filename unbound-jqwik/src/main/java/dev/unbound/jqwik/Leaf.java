package dev.unbound.jqwik;

import com.google.common.primitives.Primitives;
import dev.unbound.Ignore;
import dev.unbound.Patterns;
import dev.unbound.Terms;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;

/**
 * Where the values of a leaf come from.
 *
 * @param suspect whether the user's arbitrary might smuggle in a name
 * @param place where the type was first met, for an error
 */
record Leaf(Arbitrary<?> values, RandomGenerator<?> generator, boolean suspect, String place) {
  private static final int MOST_STEPS = 100;

  Shrinkable<?> next(Random random) {
    return generator.next(random);
  }

  /** A value, shrunk as far as it goes. */
  Shrinkable<?> simplest(Random random) {
    Shrinkable<?> value = next(random);
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      Optional<? extends Shrinkable<?>> smaller = value.shrink().findFirst();
      if (smaller.isEmpty()) {
        break;
      }
      value = smaller.get();
    }
    return value;
  }

  /** The draft of one of the values, which must fit the form. */
  Draft draft(Form form, Shrinkable<?> drawn) {
    Draft draft = Draft.leaf(form, drawn);
    Object value = draft.value;
    if (value == null) {
      return draft;
    }
    if (!Primitives.wrap(form.type.erased()).isInstance(value)) {
      throw new IllegalArgumentException(
          "The arbitrary given for a %s made the %s %s. Give one of the right type."
              .formatted(form.type, value.getClass().getName(), value));
    }
    if (suspect && holdsNames(value, form.inPattern)) {
      throw new IllegalArgumentException(
          "The arbitrary given for a %s made %s, whose names cannot be kept in scope. Give closed values, or use withContainer."
              .formatted(form.type, value));
    }
    return draft;
  }

  private static boolean holdsNames(Object value, boolean inPattern) {
    return inPattern
        ? !Patterns.binders(value).isEmpty() || !Patterns.freeNames(value).isEmpty()
        : !Terms.freeNames(new Ignore<>(value)).isEmpty();
  }
}

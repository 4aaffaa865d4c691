package dev.unbound.examples.common;

import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Patterns;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Finds a repeated binder. {@code Bind.of} would refuse it too, but could not say where it is. */
public final class Binders {
  private Binders() {}

  /** Each item binds one name. The complaint is a format for the text of one that is repeated. */
  public static <T> void requireDistinct(
      List<T> items, Function<T, Name<?>> name, IntFunction<Position> place, String complaint) {
    List<Name<?>> names = items.stream().map(name).toList();
    OptionalInt repeat = Patterns.firstRepeat(names);
    if (repeat.isPresent()) {
      int i = repeat.getAsInt();
      throw new ProgramException(place.apply(i), complaint.formatted(names.get(i).text()));
    }
  }

  /** Reads such items, with a keyword or symbol between them. */
  public static <T> List<T> separated(
      Tokens tokens,
      String separator,
      Supplier<T> item,
      Function<T, Name<?>> name,
      String complaint) {
    List<Pair<Position, T>> read =
        tokens.separated(separator, () -> new Pair<>(tokens.position(), item.get()));
    List<T> items = read.stream().map(Pair::second).toList();
    requireDistinct(items, name, i -> read.get(i).first(), complaint);
    return items;
  }
}

package dev.unbound.compatibility.driver;

import com.google.common.collect.ImmutableList;
import dev.unbound.Name;
import dev.unbound.Permutation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes a run's names, and numbers the fresh ones in the order in which the driver meets them. */
final class Names {
  static final Comparator<Name<?>> BY_STEM = Comparator.comparing(Names::stem);
  static final ImmutableList<Class<?>> SORTS =
      ImmutableList.of(Term.class, Type.class, Effect.class);

  private final Map<Name<?>, Integer> numbers = new HashMap<>();
  private final Dice dice;

  Names(Dice dice) {
    this.dice = dice;
  }

  /** Most share a few texts, so that they shadow and capture each other. */
  <S> Name<S> make(Class<? super S> sort) {
    String text = dice.oneIn(3) ? "v" + dice.below(50) : dice.any(List.of("x", "y", "x1", "t"));
    return dice.oneIn(2) ? Name.of(sort, text) : fresh(sort, text);
  }

  <S> Name<S> fresh(Class<? super S> sort, String text) {
    Name<S> name = Name.fresh(sort, text);
    meet(List.of(name));
    return name;
  }

  /** Mostly one of the candidates, if any has the sort. */
  <S> Name<S> choose(Class<? super S> sort, List<Name<?>> candidates) {
    List<Name<S>> fitting = candidates.stream().flatMap(name -> name.<S>as(sort).stream()).toList();
    return fitting.isEmpty() || dice.oneIn(12) ? make(sort) : dice.recent(fitting);
  }

  Name<?> choose(List<Name<?>> candidates) {
    return candidates.isEmpty() || dice.oneIn(12) ? make(Term.class) : dice.recent(candidates);
  }

  void meet(List<? extends Name<?>> names) {
    names.forEach(name -> numbers.putIfAbsent(name, numbers.size()));
  }

  boolean knows(Name<?> name) {
    return isPlain(name) || numbers.containsKey(name);
  }

  String label(Name<?> name) {
    meet(List.of(name));
    return isPlain(name) ? stem(name) : stem(name) + "#" + numbers.get(name);
  }

  List<String> labels(Collection<? extends Name<?>> names) {
    return names.stream().map(this::label).toList();
  }

  /**
   * Swaps each fresh name that shares its sort and text with another for a new one, made in the
   * order of their labels. No order then depends on the ages that an engine gave its names.
   */
  Permutation untying(Collection<Name<?>> names) {
    Map<String, List<Name<?>>> groups = new TreeMap<>();
    names.stream()
        .distinct()
        .filter(name -> !isPlain(name))
        .forEach(name -> groups.computeIfAbsent(stem(name), key -> new ArrayList<>()).add(name));
    Permutation untying = Permutation.identity();
    for (List<Name<?>> group : groups.values()) {
      if (group.size() > 1) {
        group.sort(Comparator.comparing(this::label));
        for (Name<?> name : group) {
          untying = untying.andThen(renewing(name));
        }
      }
    }
    return untying;
  }

  private <S> Permutation renewing(Name<S> name) {
    Name<S> renewed = name.fresh();
    meet(List.of(renewed));
    return Permutation.swap(name, renewed);
  }

  static String stem(Name<?> name) {
    return name.sort() == Term.class
        ? name.text()
        : name.sort().getSimpleName() + ":" + name.text();
  }

  private static boolean isPlain(Name<?> name) {
    return name.equals(Name.of(name.sort(), name.text()));
  }
}

package dev.unbound.compatibility.driver;

import dev.unbound.Name;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The terms that a run works on. They share subterms, and are kept without being looked at. */
final class Pool {
  /**
   * A term, with what the driver believes of it without looking.
   *
   * @param names some that may be free in it, the latest last
   * @param weight roughly its size
   */
  record Entry(Term term, List<Name<?>> names, int weight) {
    Entry become(Term other, List<? extends Name<?>> moreNames, int moreWeight) {
      Set<Name<?>> all = new LinkedHashSet<>(names);
      moreNames.forEach(all::remove);
      all.addAll(moreNames);
      return new Entry(other, List.copyOf(all), weight + moreWeight);
    }
  }

  private static final int CAPACITY = 12;
  private static final int HEAVIEST = 6000;

  private final List<Entry> entries = new ArrayList<>();
  private final Dice dice;

  Pool(Dice dice) {
    this.dice = dice;
  }

  void add(Entry entry) {
    if (entry.weight() <= HEAVIEST) {
      if (entries.size() == CAPACITY) {
        entries.remove(dice.below(CAPACITY / 2));
      }
      entries.add(entry);
    }
  }

  /** Often a recent one, so that operations form chains. */
  Entry pick() {
    return dice.recent(entries);
  }

  Optional<Entry> pickUpTo(int weight) {
    List<Entry> light = entries.stream().filter(entry -> entry.weight() <= weight).toList();
    return light.isEmpty() ? Optional.empty() : Optional.of(dice.any(light));
  }

  List<Entry> entries() {
    return List.copyOf(entries);
  }
}
